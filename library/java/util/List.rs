package java.util;

import java.util.function.UnaryOperator;

/** Elements in a row, each with an index from 0. */
@jdk
public interface List<E> extends Collection<E> {
    E get(int index);

    /** Replaces an element and gives the old one. */
    E set(int index, E item);

    /** Inserts an element, moving the later ones up. */
    void add(int index, E item);

    boolean addAll(int index, Collection<? extends E> items);

    /** Removes and gives the element at an index. */
    E remove(int index);

    /** The index of the first equal element, or -1. */
    int indexOf(Object item);

    /** The index of the last equal element, or -1. */
    int lastIndexOf(Object item);

    ListIterator<E> listIterator();

    ListIterator<E> listIterator(int index);

    /** A view of the elements from `start` up to `end`. Changing it changes this list. */
    List<E> subList(int start, int end);

    /**
     * Sorts by a comparator, or by natural order if it is `null`. Equal elements keep their order.
     */
    default void sort(Comparator<? super E> order) {
        Object[] items = toArray();
        if (order == null) {
            Arrays.sort(items, (a, b) -> ((Comparable<Object>) a).compareTo(b));
        } else {
            Arrays.sort(items, (a, b) -> order.compare((E) a, (E) b));
        }
        ListIterator<E> places = listIterator();
        for (Object item : items) {
            places.next();
            places.set((E) item);
        }
    }

    /** Replaces each element with what a function makes of it. */
    default void replaceAll(UnaryOperator<E> change) {
        for (ListIterator<E> places = listIterator(); places.hasNext();) {
            places.set(change.apply(places.next()));
        }
    }
}
