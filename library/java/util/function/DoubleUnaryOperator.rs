package java.util.function;

/** A function that turns one `double` into another. */
@jdk
public interface DoubleUnaryOperator {
    double applyAsDouble(double value);
}
