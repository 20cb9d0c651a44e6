package java.lang;

/** A whole number was divided by zero, or a result does not fit. */
@jdk
public class ArithmeticException extends RuntimeException {
    public ArithmeticException() {}

    public ArithmeticException(String message) {
        super(message);
    }
}
