package java.util.function;

/** A function that gives a value. */
@jdk
public interface Supplier<T> {
    T get();
}
