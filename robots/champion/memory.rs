// Remembers which guess factor followed which situation, and recalls those of like situations.

import champion.odds;
import champion.situations;
import std.neighbours;
import std.waves;

// These bound the work in a turn and the memory in a battle, however long it is.
private final int SEARCH_EFFORT = 700;
private final int CAPACITY = 50_000;

/** A wave, with what the shooter saw when it aimed. */
class Aimed extends waves.Wave {
    final situations.Situation seen;
    /** The offsets that have touched the target so far. */
    final waves.Span touched = new waves.Span();

    Aimed(vec origin, long time, double power, situations.Situation seen) {
        super(origin, time, power, seen.bearing, seen.side);
        this.seen = seen;
    }

    double factorOf(double offset) {
        return side * offset / escapeAngle;
    }
}

class Memory {
    private final double[] weights;
    private final int breadth;
    private final double forgetting;
    private neighbours.Index index;
    private final List<double> factors = new List<>();

    /**
     * `weights` follow the list in `Situation.point`. Up to `breadth` memories are recalled, and each counts
     * `forgetting` times as much as the next newer one.
     */
    Memory(double[] weights, int breadth, double forgetting) {
        this.weights = weights;
        this.breadth = breadth;
        this.forgetting = forgetting;
        index = new neighbours.Index(situations.dimensions(weights));
    }

    int size() {
        return factors.size();
    }

    void learn(Aimed wave, double factor) {
        if (size() == CAPACITY) {
            index = new neighbours.Index(situations.dimensions(weights));
            factors.clear();
        }
        index.add(wave.seen.point(wave, weights));
        factors.add(factor);
    }

    /** Adds guesses for a wave that weigh `total` together. */
    void recall(Aimed wave, odds.Odds guesses, double total) {
        int count = min(breadth, 3 + size() / 8);
        neighbours.Neighbour[] near = index.nearest(wave.seen.point(wave, weights), count, SEARCH_EFFORT);
        if (forgetting < 1) {
            Arrays.sort(near, (a, b) -> b.id - a.id);
        }
        double[] shares = new double[near.length];
        double sum = 0;
        double freshness = 1;
        for (int i = 0; i < near.length; i++) {
            shares[i] = freshness / (0.3 + near[i].distanceSq);
            sum += shares[i];
            freshness *= forgetting;
        }
        for (int i = 0; i < near.length; i++) {
            guesses.add(factors[near[i].id], total * shares[i] / sum);
        }
    }
}
