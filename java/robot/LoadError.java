package roboscript;

/** Says why a script could not be loaded. It prints as its message alone, with no stack trace. */
final class LoadError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** This is the reason in one line, for a robot that can do without the runtime. */
    final String summary;

    LoadError(String reason) {
        this(reason, reason.split("\n", 2)[0]);
    }

    LoadError(String reason, String summary) {
        super(JarProtocol.ERROR_PREFIX + reason, null, false, false);
        this.summary = summary;
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
