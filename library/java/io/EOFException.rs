package java.io;

/** More was read from a data file than it holds. */
@jdk
public class EOFException extends IOException {
    public EOFException() {}

    public EOFException(String message) {
        super(message);
    }
}
