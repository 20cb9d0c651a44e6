package roboscript.tools;

import java.util.ArrayList;
import java.util.List;

/** A JSON object, written in ASCII on one line. */
final class Json {
    private final StringBuilder fields = new StringBuilder();

    static Json event(String name) {
        return new Json().with("event", name);
    }

    /** The value is a string, a number, a boolean, a {@code Json} or a list of those. */
    Json with(String name, Object value) {
        fields.append(fields.length() == 0 ? "\"" : ",\"").append(name).append("\":").append(encode(value));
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
        return value instanceof Double && !Double.isFinite((Double) value) ? "null" : String.valueOf(value);
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(point -> {
            if (point >= ' ' && point <= '~' && point != '"' && point != '\\') {
                quoted.append((char) point);
                return;
            }
            // Half of a surrogate pair is not valid JSON text.
            for (char unit : Character.toChars(Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
            }
        });
        return quoted.append('"').toString();
    }
}
