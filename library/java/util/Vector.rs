package java.util;

/** The older form of `ArrayList`, with its own names for some methods. */
@jdk
public class Vector<E> extends GrowingList<E> {
    public Vector() {
        super(0);
    }

    public Vector(int capacity) {
        super(capacity);
    }

    public Vector(int capacity, int increment) {
        super(capacity);
    }

    public Vector(Collection<? extends E> items) {
        super(items);
    }

    IndexOutOfBoundsException badIndex(String message) {
        return new ArrayIndexOutOfBoundsException(message);
    }

    public void addElement(E item) {
        add(item);
    }

    public E elementAt(int index) {
        return get(index);
    }

    public void setElementAt(E item, int index) {
        set(index, item);
    }

    public void insertElementAt(E item, int index) {
        add(index, item);
    }

    public void removeElementAt(int index) {
        remove(index);
    }

    public boolean removeElement(Object item) {
        return remove(item);
    }

    public void removeAllElements() {
        clear();
    }

    public E firstElement() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return get(0);
    }

    public E lastElement() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        return get(size() - 1);
    }

    /** The index of the first equal element from `start` on, or -1. */
    public int indexOf(Object item, int start) {
        for (int i = start; i < size(); i++) {
            if (Objects.equals(item, get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** The index of the last equal element at or before `start`, or -1. */
    public int lastIndexOf(Object item, int start) {
        for (int i = start; i >= 0; i--) {
            if (Objects.equals(item, get(i))) {
                return i;
            }
        }
        return -1;
    }

    /** Cuts the list to a size, or pads it with `null`. */
    public void setSize(int size) {
        if (size < size()) {
            removeRange(size, size());
        }
        while (size() < size) {
            add(null);
        }
    }

    public void copyInto(Object[] target) {
        for (int i = 0; i < size(); i++) {
            target[i] = get(i);
        }
    }

    /** Goes through the elements by index, so the list may change meanwhile. */
    public Enumeration<E> elements() {
        return new Elements<E>(this);
    }

    public Object clone() {
        return new Vector<E>(this);
    }

    private static final class Elements<E> implements Enumeration<E> {
        private final Vector<E> list;
        private int position;

        Elements(Vector<E> list) {
            this.list = list;
        }

        public boolean hasMoreElements() {
            return position < list.size();
        }

        public E nextElement() {
            if (!hasMoreElements()) {
                throw new NoSuchElementException();
            }
            return list.get(position++);
        }
    }
}
