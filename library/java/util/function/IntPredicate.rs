package java.util.function;

/** A function that tests an `int`. */
@jdk
public interface IntPredicate {
    boolean test(int value);
}
