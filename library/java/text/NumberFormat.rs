package java.text;

/** Turns numbers into text. The decimal mark is a point, and a comma parts the thousands. */
public class NumberFormat {
    String prefix = "";
    String suffix = "";
    String negativePrefix;
    String negativeSuffix;
    int multiplier = 1;
    int minimumWhole = 1;
    int minimumFraction;
    int maximumFraction = 3;
    int groupSize = 3;
    boolean isGrouped = true;
    boolean alwaysHasPoint;

    NumberFormat() {}

    /** A format with up to three decimals. */
    public static NumberFormat getInstance() {
        return new NumberFormat();
    }

    public static NumberFormat getNumberInstance() {
        return new NumberFormat();
    }

    public static NumberFormat getIntegerInstance() {
        NumberFormat format = new NumberFormat();
        format.maximumFraction = 0;
        return format;
    }

    /** A format that writes 0.25 as `25%`. */
    public static NumberFormat getPercentInstance() {
        NumberFormat format = getIntegerInstance();
        format.multiplier = 100;
        format.suffix = "%";
        return format;
    }

    public void setMinimumIntegerDigits(int count) {
        minimumWhole = Math.max(count, 0);
    }

    public void setMinimumFractionDigits(int count) {
        minimumFraction = Math.max(count, 0);
        maximumFraction = Math.max(maximumFraction, minimumFraction);
    }

    public void setMaximumFractionDigits(int count) {
        maximumFraction = Math.max(count, 0);
        minimumFraction = Math.min(minimumFraction, maximumFraction);
    }

    public void setGroupingUsed(boolean isGrouped) {
        this.isGrouped = isGrouped;
    }

    public String format(long value) {
        String digits = ("" + value).replace("-", "") + (multiplier == 100 ? "00" : "");
        return decorate(value < 0, layOut(digits, ""));
    }

    /** A number exactly halfway goes to the even digit. */
    public String format(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        boolean isNegative = Double.compare(value, 0.0) < 0;
        double size = Math.abs(value) * multiplier;
        if (Double.isInfinite(size)) {
            return decorate(isNegative, "\u221E");
        }
        String text = "" + size;
        int exponentAt = text.indexOf('E');
        int point = text.indexOf('.');
        if (exponentAt >= 0) {
            point += Integer.parseInt(text.substring(exponentAt + 1));
            text = text.substring(0, exponentAt);
        }
        // Zeros on both sides give the point a place among the digits, and a carry somewhere to go.
        int padding = 1 + Math.max(-point, 0);
        point += padding;
        String digits = "0".repeat(padding) + text.replace(".", "") + "0".repeat(point);
        if (maximumFraction < digits.length() - point) {
            digits = round(digits, point + maximumFraction, size);
        }
        return decorate(isNegative, layOut(digits.substring(0, point), digits.substring(point)));
    }

    private String round(String digits, int keep, double size) {
        char[] kept = digits.substring(0, keep).toCharArray();
        int side = digits.substring(keep).compareTo("5" + "0".repeat(digits.length() - keep - 1));
        if (side == 0) {
            side = sideOfHalfway(size);
        }
        if (side > 0 || side == 0 && kept[keep - 1] % 2 == 1) {
            int index = keep - 1;
            while (kept[index] == '9') {
                kept[index--] = '0';
            }
            kept[index]++;
        }
        return new String(kept);
    }

    /**
     * Tells whether a number that prints as a tie, such as 0.15, is really below, at or above it.
     */
    private int sideOfHalfway(double size) {
        double scale = Double.parseDouble("1e" + maximumFraction);
        double product = size * scale;
        // Dekker's method finds the rounding error of the product exactly.
        double sizeHigh = highHalf(size);
        double scaleHigh = highHalf(scale);
        double error = sizeHigh * scaleHigh - product + sizeHigh * (scale - scaleHigh)
                + (size - sizeHigh) * scaleHigh + (size - sizeHigh) * (scale - scaleHigh);
        return (int) Math.signum(product - Math.floor(product) - 0.5 + error);
    }

    private static double highHalf(double value) {
        double spread = 134217729.0 * value;
        return spread - (spread - value);
    }

    private String layOut(String whole, String fraction) {
        while (whole.startsWith("0")) {
            whole = whole.substring(1);
        }
        while (fraction.endsWith("0")) {
            fraction = fraction.substring(0, fraction.length() - 1);
        }
        whole = "0".repeat(Math.max(minimumWhole - whole.length(), 0)) + whole;
        fraction += "0".repeat(Math.max(minimumFraction - fraction.length(), 0));
        if (whole.isEmpty() && fraction.isEmpty()) {
            whole = "0";
        }
        if (isGrouped && groupSize > 0) {
            for (int cut = whole.length() - groupSize; cut > 0; cut -= groupSize) {
                whole = whole.substring(0, cut) + "," + whole.substring(cut);
            }
        }
        return fraction.isEmpty() && !alwaysHasPoint ? whole : whole + "." + fraction;
    }

    private String decorate(boolean isNegative, String number) {
        if (isNegative && negativePrefix != null) {
            return negativePrefix + number + negativeSuffix;
        }
        return (isNegative ? "-" : "") + prefix + number + suffix;
    }
}
