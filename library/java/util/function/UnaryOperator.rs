package java.util.function;

/** A function that turns a value into another of the same type. */
@jdk
public interface UnaryOperator<T> extends Function<T, T> {}
