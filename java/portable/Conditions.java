package roboscript.portable;

import java.util.function.BooleanSupplier;
import robocode.exception.RobotException;

/** A script's functions as Robocode's conditions. Each is good for the round that made it. */
public final class Conditions implements BooleanSupplier {
    private final ScriptRound round = ScriptRound.current;
    private final ToBoolean function;
    private final boolean isAwaited;
    private boolean isDisabled;

    private Conditions(ToBoolean function, boolean isAwaited) {
        this.function = function;
        this.isAwaited = isAwaited;
    }

    /**
     * Adapts the function of a rule or a custom event. An error is reported, and counts as false.
     */
    public static BooleanSupplier tested(ToBoolean function) {
        return function == null ? null : new Conditions(function, false);
    }

    /** Adapts the function of `waitFor`. An error is thrown, once, into the code that waits. */
    public static BooleanSupplier awaited(ToBoolean function) {
        return function == null ? null : new Conditions(function, true);
    }

    @Override
    public boolean getAsBoolean() {
        // Robocode goes on testing the condition of an abandoned `waitFor`, even in later rounds.
        if (isDisabled || round != ScriptRound.current) {
            return false;
        }
        if (isAwaited) {
            isDisabled = true;
            boolean isTrue = function.call();
            isDisabled = false;
            return isTrue;
        }
        try {
            return function.call();
        } catch (Throwable problem) {
            try {
                round.report(problem);
            } catch (RobotException e) {
                // The condition tried to take a turn. Rethrowing could hang a robot whose round is
                // ending.
            }
            return false;
        }
    }
}
