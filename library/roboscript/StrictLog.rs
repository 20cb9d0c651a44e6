package roboscript;

/**
 * The natural logarithm by fdlibm's method, which Java prescribes for `nextGaussian`. `Math.log`
 * may differ from it in the last bit.
 */
final class StrictLog {
    private static final double LN2_HIGH = 6.93147180369123816490e-01;
    private static final double LN2_LOW = 1.90821492927058770002e-10;

    /** Takes a positive, finite number that is not subnormal. */
    static double of(double value) {
        // The value is 2 ** power * (1 + f), with 1 + f within a factor of sqrt(2) of 1.
        long bits = Double.doubleToLongBits(value);
        int leading = (int) (bits >> 32) & 0xFFFFF;
        long power = (bits >> 52) - (leading < 0x6A09C ? 1023 : 1022);
        double f = Double.longBitsToDouble(bits - (power << 52)) - 1;
        return power * LN2_HIGH - (shortfall(f, leading, power * LN2_LOW) - f);
    }

    /**
     * `f - log(1 + f) - extra`, in the form that is most accurate for the fraction's leading bits.
     */
    private static double shortfall(double f, int leading, double extra) {
        if (leading == 0 || leading >= 0xFFFFE) {
            return f * f * (0.5 - 1.0 / 3 * f) - extra;
        }
        double s = f / (2 + f);
        double s2 = s * s;
        double s4 = s2 * s2;
        double odd = 0.6666666666666735 + s4 * (0.2857142874366239
                + s4 * (0.1818357216161805 + s4 * 0.14798198605116586));
        double even = 0.3999999999940942 + s4 * (0.22222198432149784 + s4 * 0.15313837699209373);
        double series = s2 * odd + s4 * even;
        if (leading < 0x6147A || leading > 0x6B851) {
            return s * (f - series) - extra;
        }
        double halfSquare = 0.5 * f * f;
        return halfSquare - (s * (halfSquare + series) + extra);
    }
}
