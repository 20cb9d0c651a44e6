package java.util;

/** An element was asked of an empty `Stack`. */
@jdk
public class EmptyStackException extends RuntimeException {
    public EmptyStackException() {}
}
