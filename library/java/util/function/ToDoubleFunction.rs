package java.util.function;

/** A function that turns a value into a `double`. */
@jdk
public interface ToDoubleFunction<T> {
    double applyAsDouble(T value);
}
