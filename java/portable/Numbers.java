package roboscript.portable;

/** Parses numbers as Java does. Java's own messages vary, and some leave out the text. */
public final class Numbers {
    private Numbers() {}

    public static int parseInt(String text) {
        return parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException(${Fault.BadRadix(radix)});
        }
        try {
            return Integer.parseInt(text, radix);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotAnInt(Excerpts.quoted(text))});
        }
    }

    public static long parseLong(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotALong(Excerpts.quoted(text))});
        }
    }

    public static float parseFloat(String text) {
        try {
            return Float.parseFloat(text);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotANumber(Excerpts.quoted(text))});
        }
    }

    public static double parseDouble(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotANumber(Excerpts.quoted(text))});
        }
    }
}
