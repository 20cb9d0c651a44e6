package java.util;

/** Builds a list from `size()` and `get(int)`. */
@jdk
public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    /** Counts changes of size, so that an iterator can notice one that it did not make. */
    protected int modCount;

    public E set(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public void add(int index, E item) {
        throw new UnsupportedOperationException();
    }

    public E remove(int index) {
        throw new UnsupportedOperationException();
    }

    public boolean add(E item) {
        add(size(), item);
        return true;
    }

    public boolean addAll(int index, Collection<? extends E> items) {
        Object[] added = items.toArray();
        ListIterator<E> place = listIterator(index);
        for (Object item : added) {
            place.add((E) item);
        }
        return added.length > 0;
    }

    public void clear() {
        removeRange(0, size());
    }

    protected void removeRange(int start, int end) {
        ListIterator<E> place = listIterator(end);
        for (int i = start; i < end; i++) {
            place.previous();
            place.remove();
        }
    }

    public int indexOf(Object item) {
        int index = 0;
        for (E present : this) {
            if (Objects.equals(item, present)) {
                return index;
            }
            index++;
        }
        return -1;
    }

    public int lastIndexOf(Object item) {
        for (ListIterator<E> place = listIterator(size()); place.hasPrevious();) {
            if (Objects.equals(item, place.previous())) {
                return place.nextIndex();
            }
        }
        return -1;
    }

    public Iterator<E> iterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator() {
        return listIterator(0);
    }

    public ListIterator<E> listIterator(int index) {
        checkListIndex(index, size() + 1, size());
        return new IndexCursor<E>(this, index);
    }

    public List<E> subList(int start, int end) {
        if (start < 0 || end > size()) {
            throw new IndexOutOfBoundsException(
                    "Range [" + start + ", " + end + ") out of bounds for length " + size());
        }
        if (start > end) {
            throw new IllegalArgumentException(
                    "the range " + start + " to " + end + " runs backwards");
        }
        return new Slice<E>(this, start, end - start);
    }

    public boolean equals(Object other) {
        if (!(other instanceof List) || ((List<?>) other).size() != size()) {
            return false;
        }
        Iterator<?> others = ((List<?>) other).iterator();
        for (E item : this) {
            if (!Objects.equals(item, others.next())) {
                return false;
            }
        }
        return true;
    }

    public int hashCode() {
        int hash = 1;
        for (E item : this) {
            hash = 31 * hash + Objects.hashCode(item);
        }
        return hash;
    }

    static void checkListIndex(int index, int limit, int size) {
        if (index < 0 || index >= limit) {
            throw new IndexOutOfBoundsException(
                    "Index " + index + " out of bounds for length " + size);
        }
    }

    private static final class IndexCursor<E> implements ListIterator<E> {
        private final AbstractList<E> list;
        private int position;
        private int given = -1;
        private int knownChanges;

        IndexCursor(AbstractList<E> list, int position) {
            this.list = list;
            this.position = position;
            knownChanges = list.modCount;
        }

        public boolean hasNext() {
            return position != list.size();
        }

        public boolean hasPrevious() {
            return position != 0;
        }

        public int nextIndex() {
            return position;
        }

        public int previousIndex() {
            return position - 1;
        }

        public E next() {
            checkUnchanged();
            if (position >= list.size()) {
                throw new NoSuchElementException();
            }
            given = position++;
            return list.get(given);
        }

        public E previous() {
            checkUnchanged();
            if (position == 0) {
                throw new NoSuchElementException();
            }
            given = --position;
            return list.get(given);
        }

        public void set(E item) {
            checkGiven();
            list.set(given, item);
        }

        public void remove() {
            checkGiven();
            list.remove(given);
            position = given;
            given = -1;
            knownChanges = list.modCount;
        }

        public void add(E item) {
            checkUnchanged();
            list.add(position, item);
            position++;
            given = -1;
            knownChanges = list.modCount;
        }

        private void checkGiven() {
            if (given < 0) {
                throw new IllegalStateException();
            }
            checkUnchanged();
        }

        private void checkUnchanged() {
            if (list.modCount != knownChanges) {
                throw new ConcurrentModificationException();
            }
        }
    }

    /** A live view of a part of a list. */
    private static final class Slice<E> extends AbstractList<E> {
        private final AbstractList<E> whole;
        private final int start;
        private int length;

        Slice(AbstractList<E> whole, int start, int length) {
            this.whole = whole;
            this.start = start;
            this.length = length;
            modCount = whole.modCount;
        }

        public int size() {
            if (modCount != whole.modCount) {
                throw new ConcurrentModificationException();
            }
            return length;
        }

        public E get(int index) {
            checkListIndex(index, size(), length);
            return whole.get(start + index);
        }

        public E set(int index, E item) {
            checkListIndex(index, size(), length);
            return whole.set(start + index, item);
        }

        public void add(int index, E item) {
            checkListIndex(index, size() + 1, length);
            whole.add(start + index, item);
            resize(1);
        }

        public E remove(int index) {
            checkListIndex(index, size(), length);
            E old = whole.remove(start + index);
            resize(-1);
            return old;
        }

        protected void removeRange(int from, int to) {
            whole.removeRange(start + from, start + to);
            resize(from - to);
        }

        private void resize(int change) {
            length += change;
            modCount = whole.modCount;
        }
    }
}
