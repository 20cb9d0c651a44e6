package java.util;

/**
 * Random numbers. With a seed they are Java's own sequence; without, they come from the battle's.
 */
public class Random implements java.io.Serializable {
    // The constants of the 48-bit linear congruential generator that Java specifies.
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long INCREMENT = 11;
    private static final long MASK = (1L << 48) - 1;

    /**
     * The second number of a pair from the battle's generator, which all unseeded objects share.
     */
    private static double sharedSpare = Double.NaN;

    private boolean isSeeded;
    private long state;
    private double spare = Double.NaN;

    /** Draws on Robocode's generator, so that a seeded battle repeats. */
    public Random() {}

    /** A generator of its own, whose numbers depend only on the seed. */
    public Random(long seed) {
        setSeed(seed);
    }

    static Random fromBuiltin(builtin.Random battles) {
        return battles == null ? null : new Random();
    }

    public void setSeed(long seed) {
        isSeeded = true;
        state = (seed ^ MULTIPLIER) & MASK;
        spare = Double.NaN;
    }

    /** Takes one step, and gives up to 32 of its highest bits. */
    protected int next(int bits) {
        if (!isSeeded) {
            return Builtins.randomBits() >>> (32 - bits);
        }
        state = (state * MULTIPLIER + INCREMENT) & MASK;
        return (int) (state >>> (48 - bits));
    }

    /** Any `int`. */
    public int nextInt() {
        return next(32);
    }

    /** A whole number from 0 to bound - 1. */
    public int nextInt(int bound) {
        checkRange(bound > 0);
        if (Integer.bitCount(bound) == 1) {
            return (int) ((long) bound * next(31) >> 31);
        }
        while (true) {
            int drawn = next(31);
            // The last, short run of values would favour small results, so it is drawn again.
            if (drawn - drawn % bound <= Integer.MAX_VALUE - bound + 1) {
                return drawn % bound;
            }
        }
    }

    /** A whole number from origin to bound - 1. */
    public int nextInt(int origin, int bound) {
        checkRange(origin < bound);
        int span = bound - origin;
        if (Integer.bitCount(span) == 1) {
            return origin + (nextInt() & (span - 1));
        }
        while (true) {
            int drawn = nextInt();
            if (span < 0) {
                if (drawn >= origin && drawn < bound) {
                    return drawn;
                }
            } else if ((drawn >>> 1) - (drawn >>> 1) % span <= Integer.MAX_VALUE - span + 1) {
                return origin + (drawn >>> 1) % span;
            }
        }
    }

    /** Any `long`. */
    public long nextLong() {
        long high = next(32);
        return (high << 32) + next(32);
    }

    /** True half of the time. */
    public boolean nextBoolean() {
        return next(1) == 1;
    }

    /** A number from 0 up to, but not including, 1. */
    public float nextFloat() {
        return next(24) / 16777216f;
    }

    public float nextFloat(float bound) {
        return nextFloat(0f, bound);
    }

    public float nextFloat(float origin, float bound) {
        checkRange(origin < bound);
        return Math.min(nextFloat() * (bound - origin) + origin, Math.nextDown(bound));
    }

    /** A number from 0 up to, but not including, 1. */
    public double nextDouble() {
        long high = next(26);
        return ((high << 27) + next(27)) / 9007199254740992.0;
    }

    public double nextDouble(double bound) {
        return nextDouble(0, bound);
    }

    /** A number from origin up to, but not including, bound. */
    public double nextDouble(double origin, double bound) {
        checkRange(origin < bound);
        return Math.min(nextDouble() * (bound - origin) + origin, Math.nextDown(bound));
    }

    /** A number from the bell curve with mean 0 and deviation 1. */
    public double nextGaussian() {
        double kept = isSeeded ? spare : sharedSpare;
        if (!Double.isNaN(kept)) {
            keepSpare(Double.NaN);
            return kept;
        }
        // Marsaglia's polar method makes two numbers from a point in the unit circle.
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                double scale = Math.sqrt(-2 * StrictLog.of(square) / square);
                keepSpare(y * scale);
                return x * scale;
            }
        }
    }

    public void nextBytes(byte[] bytes) {
        int drawn = 0;
        for (int i = 0; i < bytes.length; i++) {
            drawn = i % 4 == 0 ? nextInt() : drawn >> 8;
            bytes[i] = (byte) drawn;
        }
    }

    private void keepSpare(double value) {
        if (isSeeded) {
            spare = value;
        } else {
            sharedSpare = value;
        }
    }

    private static void checkRange(boolean holdsNumbers) {
        if (!holdsNumbers) {
            throw new IllegalArgumentException("bound must be positive, and above the origin");
        }
    }
}
