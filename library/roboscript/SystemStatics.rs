package roboscript;

/** The members of `System` that are not built in. */
final class SystemStatics {
    public static String lineSeparator() {
        return "\n";
    }

    public static void gc() {
        // Memory is collected when it is needed, whatever a script asks.
    }
}
