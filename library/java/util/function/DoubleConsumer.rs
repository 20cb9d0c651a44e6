package java.util.function;

/** A function that takes a `double`. */
@jdk
public interface DoubleConsumer {
    void accept(double value);
}
