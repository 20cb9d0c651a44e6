package java.lang;

/** A wait was cut short. Scripts have no threads, so only their own code throws it. */
@jdk
public class InterruptedException extends Exception {
    public InterruptedException() {}

    public InterruptedException(String message) {
        super(message);
    }
}
