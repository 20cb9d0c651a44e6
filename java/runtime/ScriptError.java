package roboscript.runtime;

/** An error in a script. It prints as its report alone, with no Java stack trace. */
final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a report as the native library wrote it, with its prefix and its place. */
    ScriptError(String report) {
        super(report, null, false, false);
    }

    /** Makes an error that belongs to no line of the script. */
    static ScriptError withoutPlace(String message) {
        return new ScriptError(Protocol.ERROR_PREFIX + message);
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
