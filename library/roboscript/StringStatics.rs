package roboscript;

/** The members of `String` that are not built in. */
final class StringStatics {
    public static String create() {
        return "";
    }

    public static String create(String text) {
        return text.toString();
    }

    public static String create(CharBuilder<?> text) {
        return text.toString();
    }

    public static String create(char[] text, int start, int count) {
        return new String(text).substring(start, start + count);
    }

    /** The text that these bytes spell in UTF-8. */
    public static String create(byte[] bytes) {
        return Utf8.decode(bytes);
    }

    public static String valueOf(char[] text, int start, int count) {
        return create(text, start, count);
    }

    public static String copyValueOf(char[] text) {
        return new String(text);
    }

    public static String format(Locale locale, String format, Object... values) {
        return String.format(format, values);
    }

    public static String join(String separator, Iterable<?> parts) {
        StringBuilder text = new StringBuilder();
        String before = "";
        for (Object part : parts) {
            text.append(before).append(part);
            before = separator;
        }
        return text.toString();
    }
}
