package roboscript;

/** A list that reads and writes an array, and so cannot change its size. */
final class ArrayView<E> extends AbstractList<E> {
    private final Object[] items;

    ArrayView(Object[] items) {
        this.items = items;
    }

    public int size() {
        return items.length;
    }

    public E get(int index) {
        return (E) items[index];
    }

    public E set(int index, E item) {
        E old = get(index);
        items[index] = item;
        return old;
    }
}
