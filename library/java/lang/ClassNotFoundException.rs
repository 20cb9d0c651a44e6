package java.lang;

/** Saved data names a class that does not exist. */
@jdk
public class ClassNotFoundException extends Exception {
    public ClassNotFoundException() {}

    public ClassNotFoundException(String message) {
        super(message);
    }
}
