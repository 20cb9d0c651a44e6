package java.lang;

/** Too many calls are in progress. A script cannot catch its way past that limit. */
@jdk
public class StackOverflowError extends Error {
    public StackOverflowError() {}

    public StackOverflowError(String message) {
        super(message);
    }
}
