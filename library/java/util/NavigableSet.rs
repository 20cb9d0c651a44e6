package java.util;

/** A sorted set that can find the nearest element. Each search gives `null` if there is none. */
@jdk
public interface NavigableSet<E> extends SortedSet<E> {
    /** The greatest element below this one. */
    E lower(E item);

    /** The greatest element at or below this one. */
    E floor(E item);

    /** The least element at or above this one. */
    E ceiling(E item);

    /** The least element above this one. */
    E higher(E item);

    E pollFirst();

    E pollLast();

    NavigableSet<E> descendingSet();

    Iterator<E> descendingIterator();

    NavigableSet<E> headSet(E end, boolean includesEnd);

    NavigableSet<E> tailSet(E start, boolean includesStart);

    NavigableSet<E> subSet(E start, boolean includesStart, E end, boolean includesEnd);
}
