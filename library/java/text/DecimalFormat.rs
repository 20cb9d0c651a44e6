package java.text;

/** Turns numbers into text by a pattern such as `0.00`, `#,##0.#` or `0.0%`. */
public class DecimalFormat extends NumberFormat {
    private static final String NUMBER_SIGNS = "0#,.";

    public DecimalFormat() {}

    public DecimalFormat(String pattern) {
        applyPattern(pattern);
    }

    /** Text may stand round the number, and a second pattern after `;` is for negative numbers. */
    public void applyPattern(String pattern) {
        int split = pattern.indexOf(';');
        multiplier = 1;
        String[] parts = partsOf(split < 0 ? pattern : pattern.substring(0, split));
        prefix = parts[0];
        suffix = parts[2];
        negativePrefix = null;
        if (split >= 0) {
            String[] negative = partsOf(pattern.substring(split + 1));
            if (!negative[0].equals(prefix) || !negative[2].equals(suffix)) {
                negativePrefix = negative[0];
                negativeSuffix = negative[2];
            }
        }
        int point = parts[1].indexOf('.');
        String whole = point < 0 ? parts[1] : parts[1].substring(0, point);
        String fraction = point < 0 ? "" : parts[1].substring(point + 1);
        if (whole.replace(",", "").contains("0#") || whole.endsWith(",") || fraction.contains("#0")
                || fraction.contains(".") || fraction.contains(",")) {
            throw new IllegalArgumentException("Malformed pattern \"" + pattern + "\"");
        }
        minimumWhole = zerosIn(whole);
        minimumFraction = zerosIn(fraction);
        maximumFraction = fraction.length();
        if (point >= 0 && minimumWhole + minimumFraction == 0) {
            // A pattern such as `#.##` still shows one digit beside the point.
            minimumWhole = whole.isEmpty() ? 0 : 1;
            minimumFraction = Math.min(1 - minimumWhole, maximumFraction);
        }
        alwaysHasPoint = point >= 0 && (whole.isEmpty() || fraction.isEmpty());
        isGrouped = whole.contains(",");
        groupSize = isGrouped ? whole.length() - whole.lastIndexOf(',') - 1 : 0;
    }

    private static int zerosIn(String signs) {
        return signs.length() - signs.replace("0", "").length();
    }

    /** The text before the number, the number's signs, and the text after. */
    private String[] partsOf(String pattern) {
        String[] parts = {"", "", ""};
        boolean isQuoted = false;
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '\'' && !pattern.substring(i).startsWith("''")) {
                isQuoted = !isQuoted;
            } else if (!isQuoted && NUMBER_SIGNS.indexOf(c) >= 0) {
                parts[1] += c;
            } else if (!isQuoted && c == 'E' && !parts[1].isEmpty() && parts[2].isEmpty()) {
                throw new IllegalArgumentException(
                        "for an exponent, write `String.format(\"%e\", x)`");
            } else {
                multiplier = c == '%' && !isQuoted ? 100 : multiplier;
                parts[parts[1].isEmpty() ? 0 : 2] += c;
                i += c == '\'' ? 1 : 0;
            }
        }
        return parts;
    }
}
