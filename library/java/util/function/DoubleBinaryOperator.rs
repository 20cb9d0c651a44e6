package java.util.function;

/** A function that combines two `double`s. */
@jdk
public interface DoubleBinaryOperator {
    double applyAsDouble(double left, double right);
}
