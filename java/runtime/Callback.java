package roboscript.runtime;

import java.util.function.BooleanSupplier;

/**
 * A script's function that Robocode tests as a condition. The virtual machine keeps the function
 * until it is released or the round ends. Robocode goes on testing the condition of an abandoned
 * `waitFor`, even in later rounds, so a callback whose function is gone answers false.
 */
final class Callback implements BooleanSupplier {
    private final Runner runner;
    private final Link link;
    private final int number;
    /** This is true for the function of a `waitFor`, and false for that of a custom event. */
    private final boolean isAwaited;
    private boolean isDisabled;

    Callback(Runner runner, Link link, int number, boolean isAwaited) {
        this.runner = runner;
        this.link = link;
        this.number = number;
        this.isAwaited = isAwaited;
    }

    /** Tells whether the function belongs to an earlier round. */
    boolean isStale() {
        return !runner.isCurrentRound();
    }

    @Override
    public boolean getAsBoolean() {
        if (isDisabled || isStale()) {
            return false;
        }
        if (!isAwaited) {
            return runner.test(EntryKind.CALLBACK, number);
        }
        // An error is thrown on to the code that waits. The flag then stays set, so it is thrown
        // once.
        isDisabled = true;
        runner.run(EntryKind.CALLBACK, number, null);
        isDisabled = false;
        return link.getBoolean();
    }

    void release() {
        isDisabled = true;
        link.begin(Request.RELEASE_CALLBACK).putInt(number).send();
    }
}
