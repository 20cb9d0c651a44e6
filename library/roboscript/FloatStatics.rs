package roboscript;

/** The members of `Float` that are not built in. */
final class FloatStatics {
    public static final int SIZE = 32;
    public static final int BYTES = 4;

    public static Float valueOf(String text) {
        return Float.parseFloat(text);
    }

    public static Float create(String text) {
        return Float.parseFloat(text);
    }
}
