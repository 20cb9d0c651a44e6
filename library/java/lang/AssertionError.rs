package java.lang;

/** An assertion was false. */
@jdk
public class AssertionError extends Error {
    public AssertionError() {}

    public AssertionError(Object message) {
        super("" + message);
    }

    public AssertionError(String message, Throwable cause) {
        super(message, cause);
    }
}
