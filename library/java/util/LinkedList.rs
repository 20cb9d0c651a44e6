package java.util;

/** A list that is quick to change at either end or at an iterator, and slow to index. */
@jdk
public class LinkedList<E> extends AbstractList<E>
        implements DequeBasics<E>, java.io.Serializable, Cloneable {
    /** The links form a ring through this one, which holds no element. */
    private final Link<E> ends = new Link<E>();
    private int length;

    public LinkedList() {
        ends.before = ends;
        ends.after = ends;
    }

    public LinkedList(Collection<? extends E> items) {
        this();
        addAll(items);
    }

    public int size() {
        return length;
    }

    public E get(int index) {
        checkListIndex(index, length, length);
        return linkAt(index).item;
    }

    public E set(int index, E item) {
        checkListIndex(index, length, length);
        Link<E> link = linkAt(index);
        E old = link.item;
        link.item = item;
        return old;
    }

    public boolean add(E item) {
        linkBefore(ends, item);
        return true;
    }

    public void add(int index, E item) {
        checkListIndex(index, length + 1, length);
        linkBefore(linkAt(index), item);
    }

    public E remove(int index) {
        checkListIndex(index, length, length);
        return unlink(linkAt(index));
    }

    public void addFirst(E item) {
        linkBefore(ends.after, item);
    }

    public void addLast(E item) {
        linkBefore(ends, item);
    }

    public E getFirst() {
        return occupied(ends.after).item;
    }

    public E getLast() {
        return occupied(ends.before).item;
    }

    public E removeFirst() {
        return unlink(occupied(ends.after));
    }

    public E removeLast() {
        return unlink(occupied(ends.before));
    }

    public ListIterator<E> listIterator(int index) {
        checkListIndex(index, length + 1, length);
        return new LinkCursor<E>(this, index);
    }

    public Iterator<E> descendingIterator() {
        return new Backwards<E>(listIterator(length));
    }

    public Object clone() {
        return new LinkedList<E>(this);
    }

    private Link<E> occupied(Link<E> link) {
        if (link == ends) {
            throw new NoSuchElementException();
        }
        return link;
    }

    /** Walks from the nearer end. The index `length` gives `ends`. */
    private Link<E> linkAt(int index) {
        Link<E> link = ends;
        if (index < length / 2) {
            for (int i = -1; i < index; i++) {
                link = link.after;
            }
        } else {
            for (int i = length; i > index; i--) {
                link = link.before;
            }
        }
        return link;
    }

    private void linkBefore(Link<E> after, E item) {
        Link<E> link = new Link<E>();
        link.item = item;
        link.before = after.before;
        link.after = after;
        after.before.after = link;
        after.before = link;
        length++;
        modCount++;
    }

    private E unlink(Link<E> link) {
        link.before.after = link.after;
        link.after.before = link.before;
        length--;
        modCount++;
        return link.item;
    }

    private static final class Link<E> {
        E item;
        Link<E> before;
        Link<E> after;
    }

    private static final class LinkCursor<E> implements ListIterator<E> {
        private final LinkedList<E> list;
        private Link<E> ahead;
        private Link<E> given;
        private int position;
        private int knownChanges;

        LinkCursor(LinkedList<E> list, int position) {
            this.list = list;
            this.position = position;
            ahead = list.linkAt(position);
            knownChanges = list.modCount;
        }

        public boolean hasNext() {
            return position < list.length;
        }

        public boolean hasPrevious() {
            return position > 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            checkUnchanged();
            given = list.occupied(ahead);
            ahead = given.after;
            position++;
            return given.item;
        }

        public E previous() {
            checkUnchanged();
            given = list.occupied(ahead.before);
            ahead = given;
            position--;
            return given.item;
        }

        public void set(E item) {
            checkGiven();
            given.item = item;
        }

        public void remove() {
            checkGiven();
            if (given == ahead) {
                ahead = given.after;
            } else {
                position--;
            }
            list.unlink(given);
            given = null;
            knownChanges = list.modCount;
        }

        public void add(E item) {
            checkUnchanged();
            list.linkBefore(ahead, item);
            position++;
            given = null;
            knownChanges = list.modCount;
        }

        private void checkGiven() {
            checkUnchanged();
            if (given == null) {
                throw new IllegalStateException();
            }
        }

        private void checkUnchanged() {
            if (list.modCount != knownChanges) {
                throw new ConcurrentModificationException();
            }
        }
    }

    private static final class Backwards<E> implements Iterator<E> {
        private final ListIterator<E> place;

        Backwards(ListIterator<E> place) {
            this.place = place;
        }

        public boolean hasNext() {
            return place.hasPrevious();
        }

        public E next() {
            return place.previous();
        }

        public void remove() {
            place.remove();
        }
    }
}
