package roboscript.portable;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The string functions that Java 8 lacks, or in which versions of Java differ. */
public final class Strings {
    private static final Pattern SPECIFIER = Pattern.compile("%(?:(\\d{1,6})\\$)?([-#+ 0,(<\\d.]*)(.?)", Pattern.DOTALL);

    /** `split` takes characters, escapes and simple classes, each with an optional `+` or `*`. */
    private static final Pattern SEPARATOR;

    static {
        String escape = "\\\\[sd\\x00-\\xff&&[^a-ce-rt-zA-Z0-9]]";
        String choices = "\\[(?![\\^\\]])-?(?:" + escape + "|[^\\\\\\[\\]&-])*-?\\]";
        SEPARATOR = Pattern.compile("(?:(?:" + escape + "|" + choices + "|[^\\\\.|?*+()\\[\\]{}^$])[+*]?)*");
    }

    private Strings() {}

    public static String repeat(String text, int count) {
        if (count < 0) {
            throw new IllegalArgumentException(${Fault.NegativeCount(count)});
        }
        StringBuilder repeated = new StringBuilder();
        for (int i = text.isEmpty() ? count : 0; i < count; i++) {
            repeated.append(text);
        }
        return repeated.toString();
    }

    public static String[] split(String text, String separator) {
        if (separator.length() > 200 || !SEPARATOR.matcher(separator).matches()) {
            throw new IllegalArgumentException(${Fault.UnknownSplitPattern(Excerpts.quoted(separator))});
        }
        return text.split(separator);
    }

    /** Returns the number of the label that equals the text, or -1. Two characters give each one's length. */
    public static int positionIn(String labels, String text) {
        for (int at = 0, position = 0; at < labels.length(); position++) {
            int length = labels.charAt(at++) << 16 | labels.charAt(at++);
            if (length == text.length() && labels.startsWith(text, at)) {
                return position;
            }
            at += length;
        }
        return -1;
    }

    public static String format(String format, Object... values) {
        StringBuilder text = new StringBuilder();
        Matcher specifier = SPECIFIER.matcher(format);
        int done = 0;
        int next = 0;
        int index = -1;
        while (specifier.find()) {
            String conversion = specifier.group(3);
            Object value = null;
            if (conversion.isEmpty() || !"dxXofeEgGsSbBhHcC%n".contains(conversion)) {
                throw unknownFormat(specifier);
            } else if (!"%n".contains(conversion)) {
                if (!specifier.group(2).contains("<")) {
                    index = specifier.group(1) == null ? next++ : Integer.parseInt(specifier.group(1)) - 1;
                }
                if (index < 0 || index >= values.length) {
                    throw new IllegalArgumentException(${Fault.FormatLacksValue(specifier.group())});
                }
                value = values[index];
            }
            text.append(format, done, specifier.start());
            text.append(specifier.group().equals("%n") ? "\n" : formatOne(specifier, value));
            done = specifier.end();
        }
        return text.append(format, done, format.length()).toString();
    }

    private static String formatOne(Matcher specifier, Object value) {
        Object shown = withShortestDigits(value, specifier.group(3));
        try {
            return String.format(Locale.ROOT, "%" + specifier.group(2).replaceFirst("<", "") + specifier.group(3), shown);
        } catch (java.util.IllegalFormatConversionException e) {
            String type = ScriptError.typeName(value.getClass().getName());
            throw new IllegalArgumentException(${Fault.FormatTypeMismatch(specifier.group(), type)});
        } catch (IllegalArgumentException e) {
            throw unknownFormat(specifier);
        }
    }

    /** Gives Java the shortest digits of a number wherever it might find longer ones. */
    private static Object withShortestDigits(Object value, String conversion) {
        if (value != null && "sS".contains(conversion)) {
            return Text.of(value);
        }
        if (!(value instanceof Double || value instanceof Float) || !"feEgG".contains(conversion)) {
            return value;
        }
        double number = ((Number) value).doubleValue();
        String digits = Text.of(number);
        return digits.equals(Double.toString(number)) ? value : new BigDecimal(digits);
    }

    private static RuntimeException unknownFormat(Matcher specifier) {
        return new IllegalArgumentException(${Fault.UnknownFormat(Excerpts.of(specifier.group()))});
    }
}
