package java.lang;

/** An array was asked to have fewer than no elements. */
@jdk
public class NegativeArraySizeException extends RuntimeException {
    public NegativeArraySizeException() {}

    public NegativeArraySizeException(String message) {
        super(message);
    }
}
