package java.util.function;

/** A function that turns one `int` into another. */
@jdk
public interface IntUnaryOperator {
    int applyAsInt(int value);
}
