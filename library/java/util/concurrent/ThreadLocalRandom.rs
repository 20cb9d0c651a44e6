package java.util.concurrent;

import java.util.Random;

/** Another way to write `new Random()`. */
public final class ThreadLocalRandom extends Random {
    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() {
        return new ThreadLocalRandom();
    }
}
