package roboscript.portable;

/** Shortens a script's text to about one line, for an error's message. */
final class Excerpts {
    private static final int MAX_CHARS = 80;

    private Excerpts() {}

    static String of(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > MAX_CHARS;
        String start = isLong ? text.substring(0, text.offsetByCodePoints(0, MAX_CHARS)) + "..." : text;
        return start.replaceAll("\\p{Cc}", " ");
    }

    static String quoted(String text) {
        return '"' + of(text) + '"';
    }
}
