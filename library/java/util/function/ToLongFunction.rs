package java.util.function;

/** A function that turns a value into a `long`. */
@jdk
public interface ToLongFunction<T> {
    long applyAsLong(T value);
}
