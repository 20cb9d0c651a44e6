package roboscript.portable;

import java.util.function.BooleanSupplier;
import robocode.exception.RobotException;

/** A script's functions as Robocode's conditions. Each is good for the round that made it. */
public final class Conditions implements BooleanSupplier {
    private final ScriptRobot robot = ScriptRobot.robot();
    private final ToBoolean function;
    private final boolean isAwaited;
    private boolean isSpent;

    private Conditions(ToBoolean function, boolean isAwaited) {
        this.function = function;
        this.isAwaited = isAwaited;
    }

    /** For a rule or a custom event: an error is reported, and counts as false. */
    public static BooleanSupplier tested(ToBoolean function) {
        return function == null ? null : new Conditions(function, false);
    }

    /** For `waitFor`: an error is the error of the code that waits, and is thrown only once. */
    public static BooleanSupplier awaited(ToBoolean function) {
        return function == null ? null : new Conditions(function, true);
    }

    @Override
    public boolean getAsBoolean() {
        // Robocode goes on testing the condition of an abandoned `waitFor`, even in later rounds.
        if (isSpent || robot != ScriptRobot.robot()) {
            return false;
        }
        if (isAwaited) {
            isSpent = true;
            boolean isTrue = function.call();
            isSpent = false;
            return isTrue;
        }
        try {
            return function.call();
        } catch (Throwable problem) {
            try {
                robot.report(problem);
            } catch (RobotException e) {
                // The condition tried to take a turn. Thrown on, this could strand a robot that is winding up.
            }
            return false;
        }
    }
}
