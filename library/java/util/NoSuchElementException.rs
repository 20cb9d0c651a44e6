package java.util;

/** An element was asked for, and there is none. */
@jdk
public class NoSuchElementException extends RuntimeException {
    public NoSuchElementException() {}

    public NoSuchElementException(String message) {
        super(message);
    }
}
