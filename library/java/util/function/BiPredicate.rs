package java.util.function;

/** A function that tests two values. */
@jdk
public interface BiPredicate<T, U> {
    boolean test(T first, U second);
}
