package java.util.function;

/** A function that takes an `int`. */
@jdk
public interface IntConsumer {
    void accept(int value);
}
