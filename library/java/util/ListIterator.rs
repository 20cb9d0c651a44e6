package java.util;

/** An iterator that stands between two elements of a list, and can go both ways. */
@jdk
public interface ListIterator<E> extends Iterator<E> {
    boolean hasPrevious();

    E previous();

    int nextIndex();

    int previousIndex();

    /** Replaces the element that was given last. */
    void set(E item);

    /** Inserts an element before the one that `next()` would give. */
    void add(E item);
}
