package java.util.function;

/** A function that turns two values into a third. */
@jdk
public interface BiFunction<T, U, R> {
    R apply(T first, U second);
}
