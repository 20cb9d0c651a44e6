package roboscript;

/** The members of `Math` that are not built in. */
final class MathStatics {
    /** The same number as an `int`; an error if it does not fit. */
    public static int toIntExact(long value) {
        if (value != (int) value) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) value;
    }

    public static int addExact(int a, int b) {
        return toIntExact((long) a + b);
    }

    public static int subtractExact(int a, int b) {
        return toIntExact((long) a - b);
    }

    public static int multiplyExact(int a, int b) {
        return toIntExact((long) a * b);
    }

    public static long addExact(long a, long b) {
        if (b > 0 ? a + b < a : a + b > a) {
            throw new ArithmeticException("long overflow");
        }
        return a + b;
    }

    public static long subtractExact(long a, long b) {
        if (b > 0 ? a - b > a : a - b < a) {
            throw new ArithmeticException("long overflow");
        }
        return a - b;
    }

    public static long multiplyExact(long a, long b) {
        if (b != 0 && a * b / b != a || a == Long.MIN_VALUE && b == -1) {
            throw new ArithmeticException("long overflow");
        }
        return a * b;
    }

    public static int getExponent(double value) {
        return (int) (Double.doubleToLongBits(value) >> 52 & 0x7FF) - 1023;
    }
}
