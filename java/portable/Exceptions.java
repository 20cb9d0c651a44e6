package roboscript.portable;

/** Throws and catches as a script does: with no checked exceptions, and never Robocode's errors. */
public final class Exceptions {
    private Exceptions() {}

    /** Throws an exception that the script has made. The result only lets a caller write `throw`. */
    public static RuntimeException thrown(Throwable exception) {
        ScriptError.madeByScript = exception;
        return rethrown(exception);
    }

    public static RuntimeException rethrown(Throwable exception) {
        return Exceptions.<RuntimeException>throwAs(exception);
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T throwAs(Throwable exception) throws T {
        throw (T) exception;
    }

    /** Makes Java accept a `catch` of a checked exception. */
    public static <T extends Throwable> void mayThrow() throws T {}

    /** Throws again what no script may stop: a full stack or heap, and Robocode's unwinding. */
    public static void passOn(Throwable problem) {
        if (problem instanceof VirtualMachineError
                || problem instanceof Error
                        && problem.getClass().getName().matches("(robocode|net\\.sf)\\..*|java\\.lang\\.ThreadDeath")) {
            throw (Error) problem;
        }
    }

    /** Java would unbox a null here. The subclass keeps its own message in a report. */
    static RuntimeException missingKey(String key) {
        return new NullPointerException(${Fault.MissingKey(key)}) {
            private static final long serialVersionUID = 1L;
        };
    }
}
