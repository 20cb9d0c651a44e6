package java.lang;

import java.util.Iterator;
import java.util.function.Consumer;

/** Something that a for-each loop can go through. */
@jdk
public interface Iterable<T> {
    Iterator<T> iterator();

    /** Calls a function with each element. */
    default void forEach(Consumer<? super T> action) {
        for (T item : this) {
            action.accept(item);
        }
    }
}
