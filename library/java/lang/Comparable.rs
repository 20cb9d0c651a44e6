package java.lang;

/** A value with a natural order. */
@jdk
public interface Comparable<T> {
    /** Negative, zero or positive as this value comes before, with or after the other. */
    int compareTo(T other);
}
