package java.util.function;

/** A function that turns a `double` into an object. */
@jdk
public interface DoubleFunction<R> {
    R apply(double value);
}
