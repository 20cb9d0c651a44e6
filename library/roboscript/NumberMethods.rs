package roboscript;

/** The methods of a variable whose type is `Number`. */
final class NumberMethods {
    public static double doubleValue(Object number) {
        return Builtins.doubleValue(number);
    }

    public static float floatValue(Object number) {
        // A large `long` would be rounded twice on its way through `double`.
        if (number instanceof Long) {
            return (float) Builtins.longValue(number);
        }
        return (float) Builtins.doubleValue(number);
    }

    public static long longValue(Object number) {
        return Builtins.longValue(number);
    }

    public static int intValue(Object number) {
        return Builtins.intValue(number);
    }

    public static short shortValue(Object number) {
        return (short) Builtins.intValue(number);
    }

    public static byte byteValue(Object number) {
        return (byte) Builtins.intValue(number);
    }
}
