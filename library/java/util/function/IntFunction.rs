package java.util.function;

/** A function that turns an `int` into an object. */
@jdk
public interface IntFunction<R> {
    R apply(int value);
}
