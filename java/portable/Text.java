package roboscript.portable;

import java.awt.Color;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Values as a script prints them. Numbers get the fewest digits that identify them, on any Java.
 */
public final class Text {
    private static final int MAX_DEPTH = ${VALUE_DEPTH};

    /** Java prints the shortest digits itself from version 19. */
    private static final boolean IS_JAVA_SHORTEST = Double.toString(2e23).equals("2.0E23");

    private Text() {}

    public static String of(double value) {
        return shortest(Double.toString(value), value, false, Math.abs(value) < Double.MIN_NORMAL ? 2 : 15);
    }

    public static String of(float value) {
        return shortest(Float.toString(value), value, true, Math.abs(value) < Float.MIN_NORMAL ? 2 : 6);
    }

    public static String of(Object value) {
        return of(value, null);
    }

    /** @param hostType what to call the objects of Robocode's that are in the value */
    public static String of(Object value, String hostType) {
        // All of the value is read before any `toString` runs, since that might change it.
        List<Object> pieces = new ArrayList<>();
        append(pieces, value, hostType, 0);
        StringBuilder text = new StringBuilder();
        for (Object piece : pieces) {
            text.append(piece);
        }
        return text.toString();
    }

    private static void append(List<Object> pieces, Object value, String hostType, int depth) {
        if (depth > MAX_DEPTH) {
            throw new IllegalStateException(${Fault.TooDeepToPrint(MAX_DEPTH)});
        }
        if (value instanceof Double) {
            pieces.add(of(((Double) value).doubleValue()));
        } else if (value instanceof Float) {
            pieces.add(of(((Float) value).floatValue()));
        } else if (value instanceof Color) {
            int argb = ((Color) value).getRGB();
            String rgba = Long.toHexString(1L << 32 | Integer.toUnsignedLong(Integer.rotateLeft(argb, 8)));
            pieces.add('#' + rgba.substring(1, argb >>> 24 == 255 ? 7 : 9));
        } else if (value instanceof Container || value != null && value.getClass().isArray()) {
            Object[] keys = value instanceof Container ? ((Container) value).boxedKeys() : null;
            Object items = value instanceof Container ? ((Container) value).boxedValues() : value;
            pieces.add(keys == null ? '[' : '{');
            for (int i = 0; i < Array.getLength(items); i++) {
                pieces.add(i == 0 ? "" : ", ");
                if (keys != null) {
                    append(pieces, keys[i], hostType, depth + 1);
                    pieces.add('=');
                }
                append(pieces, Array.get(items, i), hostType, depth + 1);
            }
            pieces.add(keys == null ? ']' : '}');
        } else if (value instanceof Func) {
            pieces.add("func");
        } else if (hostType == null && value != null && value.getClass().getName().startsWith("robocode.")) {
            pieces.add(value.getClass().getSimpleName());
        } else {
            pieces.add(hostType != null && value != null && isHostObject(value) ? hostType : value);
        }
    }

    private static boolean isHostObject(Object value) {
        return value instanceof robocode.Condition
                || value.getClass().getName().matches("(robocode|net\\.sf\\.robocode|java\\.awt|java\\.util)\\..*");
    }

    /** @param safeDigits any decimal of this many digits survives the trip to binary and back */
    private static String shortest(String javaText, double value, boolean isFloat, int safeDigits) {
        if (IS_JAVA_SHORTEST || javaText.length() <= safeDigits || value == 0 || !Double.isFinite(value)) {
            return javaText;
        }
        double size = Math.abs(value);
        BigDecimal exact = new BigDecimal(size);
        for (int digits = safeDigits; ; digits++) {
            // Just above a power of two, the nearest decimal may miss while the one above it hits.
            for (RoundingMode mode : new RoundingMode[] {RoundingMode.HALF_EVEN, RoundingMode.UP}) {
                BigDecimal rounded = exact.round(new MathContext(digits, mode));
                String text = rounded.toString();
                if ((isFloat ? Float.parseFloat(text) : Double.parseDouble(text)) == size) {
                    return (value < 0 ? "-" : "") + layOut(rounded.stripTrailingZeros());
                }
            }
        }
    }

    private static String layOut(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        boolean isPlain = exponent >= -3 && exponent < 7;
        String digits = (isPlain ? number : number.scaleByPowerOfTen(-exponent)).toPlainString();
        return digits + (digits.indexOf('.') < 0 ? ".0" : "") + (isPlain ? "" : "E" + exponent);
    }
}
