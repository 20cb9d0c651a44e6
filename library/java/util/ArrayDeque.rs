package java.util;

import java.util.function.Predicate;

/** A queue or stack that is quick at both ends. It cannot hold `null`. */
@jdk
public class ArrayDeque<E> extends AbstractCollection<E>
        implements DequeBasics<E>, java.io.Serializable, Cloneable {
    /** A ring whose length is a power of two. */
    private Object[] ring = new Object[8];
    private int head;
    private int length;
    private int changes;

    public ArrayDeque() {}

    public ArrayDeque(int capacity) {}

    public ArrayDeque(Collection<? extends E> items) {
        addAll(items);
    }

    public int size() {
        return length;
    }

    public boolean add(E item) {
        addLast(item);
        return true;
    }

    public void addFirst(E item) {
        makeRoomFor(item);
        head = slot(-1);
        ring[head] = item;
    }

    public void addLast(E item) {
        makeRoomFor(item);
        ring[slot(length - 1)] = item;
    }

    public E getFirst() {
        return itemAt(0);
    }

    public E getLast() {
        return itemAt(length - 1);
    }

    public E removeFirst() {
        return removeAt(0);
    }

    public E removeLast() {
        return removeAt(length - 1);
    }

    public boolean removeIf(Predicate<? super E> test) {
        Object[] kept = new Object[ring.length];
        int count = 0;
        for (E item : this) {
            if (!test.test(item)) {
                kept[count++] = item;
            }
        }
        if (count == length) {
            return false;
        }
        ring = kept;
        head = 0;
        length = count;
        changes++;
        return true;
    }

    public void clear() {
        while (length > 0) {
            removeAt(0);
        }
    }

    public Iterator<E> iterator() {
        return new RingCursor<E>(this, 0, 1);
    }

    public Iterator<E> descendingIterator() {
        return new RingCursor<E>(this, length - 1, -1);
    }

    public ArrayDeque<E> clone() {
        return new ArrayDeque<E>(this);
    }

    private int slot(int index) {
        return (head + index) & (ring.length - 1);
    }

    private E itemAt(int index) {
        if (index < 0 || index >= length) {
            throw new NoSuchElementException();
        }
        return (E) ring[slot(index)];
    }

    private void makeRoomFor(E item) {
        if (item == null) {
            throw new NullPointerException("an ArrayDeque cannot hold null");
        }
        if (length == ring.length) {
            Object[] larger = new Object[2 * length];
            System.arraycopy(ring, head, larger, 0, length - head);
            System.arraycopy(ring, 0, larger, length - head, head);
            ring = larger;
            head = 0;
        }
        length++;
        changes++;
    }

    /** Closes the gap from the nearer end. */
    private E removeAt(int index) {
        E item = itemAt(index);
        if (index < length / 2) {
            for (int i = index; i > 0; i--) {
                ring[slot(i)] = ring[slot(i - 1)];
            }
            ring[head] = null;
            head = slot(1);
        } else {
            for (int i = index + 1; i < length; i++) {
                ring[slot(i - 1)] = ring[slot(i)];
            }
            ring[slot(length - 1)] = null;
        }
        length--;
        changes++;
        return item;
    }

    private static final class RingCursor<E> implements Iterator<E> {
        private final ArrayDeque<E> deque;
        private final int step;
        private int position;
        private int remaining;
        private boolean canRemove;
        private int knownChanges;

        RingCursor(ArrayDeque<E> deque, int position, int step) {
            this.deque = deque;
            this.position = position;
            this.step = step;
            remaining = deque.length;
            knownChanges = deque.changes;
        }

        public boolean hasNext() {
            return remaining > 0;
        }

        public E next() {
            if (deque.changes != knownChanges) {
                throw new ConcurrentModificationException();
            }
            E item = deque.itemAt(position);
            position += step;
            remaining--;
            canRemove = true;
            return item;
        }

        public void remove() {
            if (!canRemove) {
                throw new IllegalStateException();
            }
            deque.removeAt(position - step);
            if (step > 0) {
                position--;
            }
            canRemove = false;
            knownChanges = deque.changes;
        }
    }
}
