package ${package};

import java.util.Random;
import robocode.util.Utils;

/** Dice that a seeded battle repeats. */
${public}final class Dice {
    private static final int MAX_COUNT = 1_000_000;

    private Dice() {}

    public static int roll(int count, int sides) {
        if (count < 0 || count > MAX_COUNT || sides < 1) {
            throw new IllegalArgumentException(
                    "cannot roll " + count + " dice with " + sides + " sides: use 0 to " + MAX_COUNT
                            + " dice with at least 1 side");
        }
        Random random = Utils.getRandom();
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += 1 + random.nextInt(sides);
        }
        return sum;
    }
}
