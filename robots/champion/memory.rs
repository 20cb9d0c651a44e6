// Remembers which guess factor followed which situation, and recalls those of like situations.

import champion.odds;
import champion.situations;
import std.move;
import std.neighbours;
import std.waves;

// These bound the work in a turn and the memory in a battle, however long it is.
private final int SEARCH_EFFORT = 600;
private final int CAPACITY = 50_000;

// How much each of `Aimed.traits` matters to each memory: flight time, lateral and closing speed, change of speed;
// room ahead and behind; time since reversing and since a change of speed, recent run; turn rate, angle to the
// shooter; reach ahead and behind; the battle's age.
final double[] HABITS = {6, 2, 8, 4, 3, 3, 2.7, 1.3, 0.8, 2.7, 5.5, 7, 3, 1};
final double[] REACTIONS = {2, 4, 2, 3, 3, 1.5, 1.5, 2, 2, 0, 0, 2, 1, 4};
final double[] COARSE = {2, 4, 1, 1.5, 1.5, 0, 0, 0, 0, 0, 0, 0, 0, 0};
final double[] FINE = {3, 4, 2, 3, 3, 1.5, 1.5, 2, 2, 0, 0, 0, 0, 1};
final double[] RECENT = {3, 4, 1.5, 3, 3, 1, 1.5, 1.5, 1.5, 0, 0, 0, 0, 3};

/** A wave, with what the shooter saw when it aimed. */
class Aimed extends waves.Wave {
    final situations.Situation seen;
    /** The offsets that have touched the target so far. */
    final waves.Span touched = new waves.Span();
    /** The guess factors that the target can really reach each way, given its momentum and the walls. */
    final double reachAhead;
    final double reachBehind;
    /** The ways in which situations differ, each measured from about 0 to 1. */
    final double[] traits;

    Aimed(vec origin, long time, double power, situations.Situation seen) {
        super(origin, time, power, seen.bearing, seen.side);
        this.seen = seen;
        reachAhead = reach(side);
        reachBehind = reach(-side);
        double flight = seen.distance / speed;
        traits = new double[] {
            min(flight / 60, 1.3),
            seen.lateralSpeed / 8,
            seen.closingSpeed / 16,
            clamp(seen.speedChange, -1.5, 1) / 2.5,
            min(seen.room(side) / escapeAngle / 1.3, 1),
            min(seen.room(-side) / escapeAngle, 1),
            1 - 1 / (1 + 2 * seen.sinceReversing / flight),
            1 - 1 / (1 + 2 * seen.sinceSpeedChange / flight),
            seen.recentRun,
            clamp(side * seen.turnRate * 7, -0.5, 0.5),
            abs(sin(seen.heading - bearing)),
            reachAhead,
            reachBehind,
            sqrt(getRoundNum() + min(time / 1000.0, 1)) / 6
        };
    }

    double factorOf(double offset) {
        return side * offset / escapeAngle;
    }

    private double reach(int way) {
        var target = new move.Motion(seen.position, seen.heading, seen.velocity, getBattleField());
        for (long turn = seen.time; turnsTo(target.position(), turn) > 1 && turn < seen.time + 80; turn++) {
            target.steer(move.smooth(target.position(), bearing + way * PI / 2, way, target.field), 1);
        }
        // The allowance covers routes that are better than this one.
        return max(way * offset(target.position()) / escapeAngle, 0.15) + 0.1;
    }
}

class Memory {
    private final int breadth;
    private final double forgetting;
    private final boolean byReach;
    private final double[] weights;
    private final List<int> traits = new List<>();
    private final List<double> factors = new List<>();
    private neighbours.Index index;

    /**
     * Up to `breadth` memories are recalled, and each counts `forgetting` times as much as the next newer one.
     * With `byReach`, they are stretched to fit the room that the target has now.
     */
    Memory(double[] weights, int breadth, double forgetting, boolean byReach) {
        this.weights = weights;
        this.breadth = breadth;
        this.forgetting = forgetting;
        this.byReach = byReach;
        for (int trait = 0; trait < weights.length; trait++) {
            if (weights[trait] != 0) {
                traits.add(trait);
            }
        }
    }

    void learn(Aimed wave, double factor) {
        if (index == null || factors.size() == CAPACITY) {
            index = new neighbours.Index(traits.size());
            factors.clear();
        }
        index.add(pointFor(wave));
        factors.add(factor / stretch(wave, factor));
    }

    /** Adds guesses for a wave that weigh `total` together. */
    void recall(Aimed wave, odds.Odds guesses, double total) {
        if (index == null) {
            return;
        }
        neighbours.Neighbour[] near = index.nearest(pointFor(wave), min(breadth, 3 + index.size() / 8), SEARCH_EFFORT);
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
            double factor = factors[near[i].id];
            guesses.add(factor * stretch(wave, factor), total * shares[i] / sum);
        }
    }

    private double[] pointFor(Aimed wave) {
        double[] point = new double[traits.size()];
        for (int axis = 0; axis < point.length; axis++) {
            point[axis] = wave.traits[traits[axis]] * weights[traits[axis]];
        }
        return point;
    }

    private double stretch(Aimed wave, double factor) {
        return !byReach ? 1 : factor > 0 ? wave.reachAhead : wave.reachBehind;
    }
}
