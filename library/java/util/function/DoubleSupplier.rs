package java.util.function;

/** A function that gives a `double`. */
@jdk
public interface DoubleSupplier {
    double getAsDouble();
}
