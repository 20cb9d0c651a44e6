package java.util;

import java.util.function.Predicate;

/** A group of elements: a list, a set or a queue. */
@jdk
public interface Collection<E> extends Iterable<E> {
    /** The number of elements. */
    int size();

    boolean isEmpty();

    /** Whether an equal element is in the collection. */
    boolean contains(Object item);

    boolean containsAll(Collection<?> items);

    /** Adds an element, and tells whether that changed anything. */
    boolean add(E item);

    boolean addAll(Collection<? extends E> items);

    /** Removes one equal element, and tells whether there was one. */
    boolean remove(Object item);

    boolean removeAll(Collection<?> items);

    /** Removes every element that is not among these. */
    boolean retainAll(Collection<?> items);

    void clear();

    Object[] toArray();

    /** The elements in this array if they fit, or else in a new one of its type. */
    <T> T[] toArray(T[] target);

    /** Removes every element that passes the test. */
    default boolean removeIf(Predicate<? super E> test) {
        boolean isChanged = false;
        for (Iterator<E> items = iterator(); items.hasNext();) {
            if (test.test(items.next())) {
                items.remove();
                isChanged = true;
            }
        }
        return isChanged;
    }
}
