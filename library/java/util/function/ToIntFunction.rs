package java.util.function;

/** A function that turns a value into an `int`. */
@jdk
public interface ToIntFunction<T> {
    int applyAsInt(T value);
}
