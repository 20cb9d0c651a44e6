package java.util;

/** A set that keeps its elements in order. */
@jdk
public interface SortedSet<E> extends Set<E> {
    /** The order, or `null` if it is the natural one. */
    Comparator<? super E> comparator();

    E first();

    E last();

    /** A view of the elements below `end`. */
    SortedSet<E> headSet(E end);

    /** A view of the elements from `start` on. */
    SortedSet<E> tailSet(E start);

    /** A view of the elements from `start` up to, but not including, `end`. */
    SortedSet<E> subSet(E start, E end);
}
