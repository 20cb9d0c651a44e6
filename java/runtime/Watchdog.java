package roboscript.runtime;

import java.util.concurrent.TimeUnit;

/** Notices when a script must be stopped because Robocode will not wait for it any longer. */
final class Watchdog {
    static final String MESSAGE = "Robocode stopped the script here, because it ran too long without taking a turn";

    /** After a round, Robocode interrupts every robot and allows it three seconds to finish. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

    /**
     * Robocode lowers a thread's priority when it gives up on the robot. It also does so to a dead
     * robot whose thread has merely fallen behind, so its last handlers get a little time.
     */
    private static final long LAST_GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Thread thread;
    private boolean wasInterrupted;
    private long interruptedAt;

    Watchdog(Thread thread) {
        this.thread = thread;
    }

    /** Only the time since the script last took a turn counts against it. */
    void restart() {
        wasInterrupted = false;
    }

    boolean hasExpired() {
        if (!thread.isInterrupted()) {
            return false;
        }
        if (!wasInterrupted) {
            wasInterrupted = true;
            interruptedAt = System.nanoTime();
        }
        long grace = thread.getPriority() == Thread.MIN_PRIORITY ? LAST_GRACE_NANOS : GRACE_NANOS;
        return System.nanoTime() - interruptedAt > grace;
    }
}
