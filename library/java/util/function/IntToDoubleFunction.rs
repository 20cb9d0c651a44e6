package java.util.function;

/** A function that turns an `int` into a `double`. */
@jdk
public interface IntToDoubleFunction {
    double applyAsDouble(int value);
}
