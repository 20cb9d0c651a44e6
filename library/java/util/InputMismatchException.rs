package java.util;

/** The next word of a `Scanner` is not of the kind that was asked for. */
@jdk
public class InputMismatchException extends NoSuchElementException {
    public InputMismatchException() {}

    public InputMismatchException(String message) {
        super(message);
    }
}
