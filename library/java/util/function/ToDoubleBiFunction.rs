package java.util.function;

/** A function that turns two values into a `double`. */
@jdk
public interface ToDoubleBiFunction<T, U> {
    double applyAsDouble(T first, U second);
}
