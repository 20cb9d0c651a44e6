package java.util;

/** A locale whose decimal mark is a point, as it always is in a script. */
public final class Locale {
    public static final Locale ROOT = new Locale();
    public static final Locale ENGLISH = new Locale();
    public static final Locale US = new Locale();
    public static final Locale UK = new Locale();

    private Locale() {}
}
