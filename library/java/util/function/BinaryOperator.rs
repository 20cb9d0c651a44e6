package java.util.function;

/** A function that combines two values into one of the same type. */
@jdk
public interface BinaryOperator<T> extends BiFunction<T, T, T> {}
