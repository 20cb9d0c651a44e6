package roboscript;

/** The methods of `out` and `System.out` beside `print` and `println`. */
final class ConsoleMethods {
    /** Prints what `String.format` gives. */
    public static void printf(String format, Object... values) {
        System.out.print(String.format(format, values));
    }

    public static void format(String format, Object... values) {
        printf(format, values);
    }

    public static void printf(Locale locale, String format, Object... values) {
        printf(format, values);
    }

    public static void format(Locale locale, String format, Object... values) {
        printf(format, values);
    }

    /** Has nothing to do, since the console is not buffered. */
    public static void flush() {}

    static PrintStream stream() {
        return PrintStream.CONSOLE;
    }
}
