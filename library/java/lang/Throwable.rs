package java.lang;

/** Anything that `throw` throws and `catch` catches. */
@jdk
public class Throwable {
    private String message;
    private Throwable cause;

    public Throwable() {}

    public Throwable(String message) {
        this.message = message;
    }

    public Throwable(String message, Throwable cause) {
        this.message = message;
        this.cause = cause;
    }

    public Throwable(Throwable cause) {
        this.message = cause == null ? null : cause.toString();
        this.cause = cause;
    }

    /** What went wrong, or `null`. */
    public String getMessage() {
        return message;
    }

    public String getLocalizedMessage() {
        return getMessage();
    }

    /** The failure that led to this one, or `null`. */
    public Throwable getCause() {
        return cause;
    }

    public Throwable initCause(Throwable cause) {
        this.cause = cause;
        return this;
    }

    /** Prints this failure and its causes to the robot's console. */
    public void printStackTrace() {
        System.out.println(toString());
        for (Throwable next = getCause(); next != null; next = next.getCause()) {
            System.out.println("Caused by: " + next);
        }
    }

    public String toString() {
        String text = getLocalizedMessage();
        return Builtins.qualifiedName(this) + (text == null ? "" : ": " + text);
    }
}
