package java.util;

/** A collection that gives its elements back from its head. */
@jdk
public interface Queue<E> extends Collection<E> {
    /** Adds an element. */
    boolean offer(E item);

    /** Removes and gives the head, or gives `null` if there is none. */
    E poll();

    /** Removes and gives the head; an error if there is none. */
    E remove();

    /** The head, or `null` if there is none. */
    E peek();

    /** The head; an error if there is none. */
    E element();
}
