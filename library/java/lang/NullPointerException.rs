package java.lang;

/** `null` was used as an object. */
@jdk
public class NullPointerException extends RuntimeException {
    public NullPointerException() {}

    public NullPointerException(String message) {
        super(message);
    }
}
