package roboscript;

/** Says why a script could not be loaded. It prints as its message alone, with no stack trace. */
final class LoadError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LoadError(String reason) {
        super(JarProtocol.ERROR_PREFIX + reason, null, false, false);
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
