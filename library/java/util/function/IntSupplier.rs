package java.util.function;

/** A function that gives an `int`. */
@jdk
public interface IntSupplier {
    int getAsInt();
}
