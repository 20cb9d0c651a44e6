package java.util;

/** A queue that is open at both ends, and so is also a stack. */
@jdk
public interface Deque<E> extends Queue<E> {
    void addFirst(E item);

    void addLast(E item);

    boolean offerFirst(E item);

    boolean offerLast(E item);

    /** Removes and gives the first element; an error if there is none. */
    E removeFirst();

    /** Removes and gives the last element; an error if there is none. */
    E removeLast();

    /** Removes and gives the first element, or gives `null` if there is none. */
    E pollFirst();

    /** Removes and gives the last element, or gives `null` if there is none. */
    E pollLast();

    E getFirst();

    E getLast();

    E peekFirst();

    E peekLast();

    /** The same as `addFirst`. */
    void push(E item);

    /** The same as `removeFirst`. */
    E pop();

    boolean removeFirstOccurrence(Object item);

    boolean removeLastOccurrence(Object item);

    /** Goes from the last element to the first. */
    Iterator<E> descendingIterator();
}
