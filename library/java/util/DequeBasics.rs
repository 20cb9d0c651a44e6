package java.util;

/** Builds the many names of a deque's methods from the six that touch its ends. */
@jdk("java.util.Deque")
interface DequeBasics<E> extends Deque<E> {
    default boolean offer(E item) {
        return offerLast(item);
    }

    default boolean offerFirst(E item) {
        addFirst(item);
        return true;
    }

    default boolean offerLast(E item) {
        addLast(item);
        return true;
    }

    default void push(E item) {
        addFirst(item);
    }

    default E pop() {
        return removeFirst();
    }

    default E remove() {
        return removeFirst();
    }

    default E poll() {
        return pollFirst();
    }

    default E peek() {
        return peekFirst();
    }

    default E element() {
        return getFirst();
    }

    default E pollFirst() {
        return isEmpty() ? null : removeFirst();
    }

    default E pollLast() {
        return isEmpty() ? null : removeLast();
    }

    default E peekFirst() {
        return isEmpty() ? null : getFirst();
    }

    default E peekLast() {
        return isEmpty() ? null : getLast();
    }

    default boolean removeFirstOccurrence(Object item) {
        return remove(item);
    }

    default boolean removeLastOccurrence(Object item) {
        for (Iterator<E> items = descendingIterator(); items.hasNext();) {
            if (Objects.equals(item, items.next())) {
                items.remove();
                return true;
            }
        }
        return false;
    }
}
