package roboscript;

/**
 * A live view of a built-in list as Java's. The checker loads this file once for each type of list:
 * `Wrapped` is that type, `Item` is the type of its elements, and `E` is `Item` or its box.
 */
final class ListAdapter extends AbstractList<E> {
    private final Wrapped items;

    private ListAdapter(Wrapped items) {
        this.items = items;
    }

    static List<E> view(Wrapped items) {
        return items == null ? null : new ListAdapter(items);
    }

    /** Serves as the built-in list's constructor from one of Java's collections. */
    static Wrapped create(Collection<? extends E> source) {
        Wrapped items = new Wrapped();
        for (E element : source) {
            items.add((Item) element);
        }
        return items;
    }

    public int size() {
        return items.size();
    }

    public E get(int index) {
        return items.get(index);
    }

    public E set(int index, E element) {
        return items.set(index, (Item) element);
    }

    public void add(int index, E element) {
        items.add(index, (Item) element);
    }

    public E remove(int index) {
        return items.remove(index);
    }
}
