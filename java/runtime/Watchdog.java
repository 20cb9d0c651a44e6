package roboscript.runtime;

import java.util.concurrent.TimeUnit;

/** Notices when a script must be stopped because Robocode will not wait for it any longer. */
final class Watchdog {
    static final String MESSAGE = "Robocode stopped the script here, because it ran too long without taking a turn";

    /** After a round, Robocode interrupts every robot and allows it three seconds to finish. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final Thread thread;
    private boolean wasInterrupted;
    private long interruptedAt;

    Watchdog(Thread thread) {
        this.thread = thread;
    }

    boolean hasExpired() {
        if (!thread.isInterrupted()) {
            return false;
        }
        if (!wasInterrupted) {
            wasInterrupted = true;
            interruptedAt = System.nanoTime();
        }
        // Robocode lowers a thread's priority only when it has given up on the robot.
        return thread.getPriority() == Thread.MIN_PRIORITY || System.nanoTime() - interruptedAt > GRACE_NANOS;
    }
}
