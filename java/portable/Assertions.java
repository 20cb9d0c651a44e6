package roboscript.portable;

/** A script's `assert`. */
public final class Assertions {
    private Assertions() {}

    public static void check(boolean condition) {
        if (!condition) {
            throw new AssertionError(${Fault.AssertionFailed});
        }
    }

    public static void check(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(${Fault.AssertionFailedWith(message)});
        }
    }

    public static void check(boolean condition, Object left, String operator, Object right) {
        if (!condition) {
            String comparison = shown(left) + " " + operator + " " + shown(right);
            throw new AssertionError(${Fault.ComparisonFailed(comparison)});
        }
    }

    public static void check(boolean condition, Object left, String operator, Object right, String message) {
        if (!condition) {
            String comparison = shown(left) + " " + operator + " " + shown(right);
            throw new AssertionError(${Fault.ComparisonFailedWith(message, comparison)});
        }
    }

    private static String shown(Object value) {
        return value instanceof String ? Excerpts.quoted((String) value) : Excerpts.of(Text.of(value));
    }
}
