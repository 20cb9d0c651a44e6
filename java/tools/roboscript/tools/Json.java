package roboscript.tools;

import java.util.ArrayList;
import java.util.List;

/** A JSON object, written in ASCII on one line. */
final class Json {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    private final StringBuilder fields = new StringBuilder();

    static Json event(String name) {
        return new Json().with("event", name);
    }

    /** The value is a string, a number, a boolean, a {@code Json} or a list of those. */
    Json with(String name, Object value) {
        if (fields.length() > 0) {
            fields.append(',');
        }
        fields.append('"').append(name).append("\":").append(encode(value));
        return this;
    }

    @Override
    public String toString() {
        return "{" + fields + "}";
    }

    private static String encode(Object value) {
        if (value instanceof String) {
            return quote((String) value);
        }
        if (value instanceof List<?>) {
            List<String> items = new ArrayList<>();
            for (Object item : (List<?>) value) {
                items.add(encode(item));
            }
            return "[" + String.join(",", items) + "]";
        }
        if (value instanceof Double && !Double.isFinite((Double) value)) {
            return "null";
        }
        return String.valueOf(value);
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(codePoint -> appendEscaped(quoted, codePoint));
        return quoted.append('"').toString();
    }

    private static void appendEscaped(StringBuilder quoted, int codePoint) {
        boolean isPrintableAscii = codePoint >= ' ' && codePoint <= '~';
        if (isPrintableAscii && codePoint != '"' && codePoint != '\\') {
            quoted.append((char) codePoint);
            return;
        }
        // Half of a surrogate pair is not valid JSON text.
        boolean isUnpaired = Character.getType(codePoint) == Character.SURROGATE;
        for (char unit : Character.toChars(isUnpaired ? REPLACEMENT_CHARACTER : codePoint)) {
            // The leading 1, which is then skipped, pads the number to four digits.
            quoted.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
    }
}
