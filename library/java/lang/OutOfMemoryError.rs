package java.lang;

/** The memory is used up. A script cannot catch its way past that limit. */
@jdk
public class OutOfMemoryError extends Error {
    public OutOfMemoryError() {}

    public OutOfMemoryError(String message) {
        super(message);
    }
}
