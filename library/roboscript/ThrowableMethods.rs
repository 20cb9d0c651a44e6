package roboscript;

/** The methods of `Throwable` that would make every exception depend on the streams. */
final class ThrowableMethods {
    /** Prints a failure and its causes. */
    public static void printStackTrace(Throwable failure, PrintStream target) {
        target.println(failure);
        for (Throwable next = failure.getCause(); next != null; next = next.getCause()) {
            target.println("Caused by: " + next);
        }
    }
}
