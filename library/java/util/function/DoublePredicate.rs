package java.util.function;

/** A function that tests a `double`. */
@jdk
public interface DoublePredicate {
    boolean test(double value);
}
