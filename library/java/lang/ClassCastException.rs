package java.lang;

/** A value was cast to a type that it does not have. */
@jdk
public class ClassCastException extends RuntimeException {
    public ClassCastException() {}

    public ClassCastException(String message) {
        super(message);
    }
}
