package roboscript.runtime;

/** An error in a script, which prints as its report and nothing else. */
final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ScriptError(String report) {
        super(report, null, false, false);
    }

    static ScriptError saying(String message) {
        return new ScriptError("error: " + message);
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
