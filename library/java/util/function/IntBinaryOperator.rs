package java.util.function;

/** A function that combines two `int`s. */
@jdk
public interface IntBinaryOperator {
    int applyAsInt(int left, int right);
}
