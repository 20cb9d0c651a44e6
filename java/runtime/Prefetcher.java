package roboscript.runtime;

import robocode._RobotBase;

/**
 * Answers a handler's steady calls before it makes them, so that it need not stop for each. A
 * steady call, such as `getX()`, has one answer until the next turn. A handler is expected to make
 * the same ones as it did on its earlier runs.
 */
final class Prefetcher {
    private final Link link;
    private final _RobotBase robot;
    /** This mask has a bit for each steady call that the innermost handler is known to make. */
    private long calls;

    Prefetcher(Link link, _RobotBase robot) {
        this.link = link;
        this.robot = robot;
    }

    /** Replaces the mask as a handler starts or ends, and returns the one that it replaces. */
    long swapCalls(long newCalls) {
        long oldCalls = calls;
        calls = newCalls;
        return oldCalls;
    }

    void record(int call) {
        calls |= 1L << call;
    }

    /**
     * Adds the mask to the request that is being written, and then an answer for each of its bits.
     */
    void putAnswers(Object event) {
        link.putWord(calls);
        for (long rest = calls; rest != 0; rest &= rest - 1) {
            link.putWord(Dispatch.prefetch(Long.numberOfTrailingZeros(rest), robot, event));
        }
    }
}
