package java.util.function;

/** A function that gives a `boolean`. */
@jdk
public interface BooleanSupplier {
    boolean getAsBoolean();
}
