// How likely each guess factor is: add guesses, blur them, then ask about ranges.

private final int BINS = 130;
// A little past 1, because a robot has a width.
private final double EDGE = 1.3;
private final double BINS_PER_FACTOR = BINS / (2 * EDGE);

class Odds {
    private double[] bins = new double[BINS];

    void add(double factor, double weight) {
        double place = clamp(placeOf(factor) - 0.5, 0, BINS - 1.001);
        int bin = (int) place;
        bins[bin] += weight * (bin + 1 - place);
        bins[bin + 1] += weight * (place - bin);
    }

    /** Spreads each guess over about `width` factors. A share, `haze`, goes five times as far. */
    void blur(double width, double haze) {
        double[] blurred = new double[BINS];
        spread(blurred, width, 1 - haze);
        if (haze > 0) {
            spread(blurred, 5 * width, haze);
        }
        bins = blurred;
    }

    // A fading sum from each end costs the same however many guesses there are.
    private void spread(double[] blurred, double width, double share) {
        double fade = exp(-1 / (width * BINS_PER_FACTOR));
        double scale = share * (1 - fade) / (1 + fade);
        double[] source = bins;
        double rising = 0;
        double falling = 0;
        for (int i = 0; i < BINS; i++) {
            rising = rising * fade + source[i];
            blurred[i] += scale * rising;
            int mirror = BINS - 1 - i;
            blurred[mirror] += scale * falling;
            falling = (falling + source[mirror]) * fade;
        }
    }

    /** Rules out the factors between two, in either order. */
    void exclude(double a, double b) {
        double low = placeOf(min(a, b));
        double high = placeOf(max(a, b));
        for (int bin = (int) low; bin < high; bin++) {
            bins[bin] *= 1 - (min(bin + 1, high) - max(bin, low));
        }
    }

    /** The weight between two factors, in either order. */
    double between(double a, double b) {
        double low = placeOf(min(a, b));
        double high = placeOf(max(a, b));
        double sum = 0;
        for (int bin = (int) low; bin < high; bin++) {
            sum += bins[bin] * (min(bin + 1, high) - max(bin, low));
        }
        return sum;
    }

    /** The middle of the range, `halfWidth` to each side, that holds the most weight. */
    double peak(double halfWidth) {
        int reach = (int) min(halfWidth * BINS_PER_FACTOR, BINS / 4);
        double sum = 0;
        double most = 0;
        double best = 0;
        for (int end = 0; end < BINS; end++) {
            sum += bins[end] - (end > 2 * reach ? bins[end - 2 * reach - 1] : 0);
            if (sum > most) {
                most = sum;
                best = (end - reach + 0.5) / BINS_PER_FACTOR - EDGE;
            }
        }
        return best;
    }
}

private double placeOf(double factor) {
    return clamp((factor + EDGE) * BINS_PER_FACTOR, 0, BINS);
}
