package java.util.function;

/** A function that takes two values. */
@jdk
public interface BiConsumer<T, U> {
    void accept(T first, U second);
}
