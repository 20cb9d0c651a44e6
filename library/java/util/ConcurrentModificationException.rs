package java.util;

/** A collection changed while a loop was going through it. */
@jdk
public class ConcurrentModificationException extends RuntimeException {
    public ConcurrentModificationException() {}

    public ConcurrentModificationException(String message) {
        super(message);
    }
}
