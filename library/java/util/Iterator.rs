package java.util;

import java.util.function.Consumer;

/** Hands out the elements of a collection one at a time. */
@jdk
public interface Iterator<E> {
    boolean hasNext();

    E next();

    /** Removes the element that `next()` gave last. */
    default void remove() {
        throw new UnsupportedOperationException("remove");
    }

    default void forEachRemaining(Consumer<? super E> action) {
        while (hasNext()) {
            action.accept(next());
        }
    }
}
