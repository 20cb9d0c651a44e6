package roboscript.portable;

/** Parses numbers as Java does. Java's own messages vary, and some leave out the text. */
public final class Numbers {
    private Numbers() {}

    public static int parseInt(String text) {
        return parseInt(text, 10);
    }

    public static int parseInt(String text, int radix) {
        checkRadix(radix);
        try {
            return Integer.parseInt(text, radix);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotAnInt(shown(text))});
        }
    }

    public static long parseLong(String text, int radix) {
        checkRadix(radix);
        try {
            return Long.parseLong(text, radix);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(${Fault.NotALong(shown(text))});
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

    private static void checkRadix(int radix) {
        if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
            throw new NumberFormatException(${Fault.BadRadix(radix)});
        }
    }

    private static String shown(String text) {
        return text == null ? "null" : Excerpts.quoted(text);
    }
}
