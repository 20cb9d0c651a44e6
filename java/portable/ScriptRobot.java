package roboscript.portable;

import robocode.StatusEvent;
import robocode.TeamRobot;
import robocode.exception.DisabledException;
import robocode.exception.RobotException;

/** Runs an exported script's rounds, and reports its errors at their places in the script. */
public abstract class ScriptRobot extends TeamRobot {
    /**
     * Robocode loads each robot's classes separately, so this is not shared. It is set anew each
     * round, and is an `Object` because Robocode warns of any static robot, in case it is stale.
     */
    private static Object current;

    private final String[] lines;
    private boolean hasStarted;
    private boolean isReady;
    private Throwable startFailure;
    private Throwable lastReported;
    boolean isInBattle = true;

    /** @param lines where each line of Java came from; without it, errors name lines of Java */
    protected ScriptRobot(String... lines) {
        this.lines = lines;
    }

    /** Returns this round's robot. */
    public static ScriptRobot robot() {
        return (ScriptRobot) current;
    }

    /** Sets the script's variables and runs its top-level statements. */
    protected abstract void start();

    protected abstract void main();

    protected final boolean isInBattle() {
        return isInBattle;
    }

    /** Starts the round if need be, since Robocode sends events before it calls `run`. */
    protected final boolean isReady() {
        if (!hasStarted) {
            hasStarted = true;
            current = this;
            try {
                start();
                isReady = true;
            } catch (Throwable problem) {
                startFailure = rethrowIfRobocodes(problem);
            }
        }
        return isReady;
    }

    @Override
    public void onStatus(StatusEvent e) {
        isReady();
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    @Override
    public final void run() {
        if (!isReady()) {
            throw new ScriptError(startFailure, lines);
        }
        try {
            main();
        } catch (Throwable problem) {
            throw new ScriptError(rethrowIfRobocodes(problem), lines);
        }
    }

    /** Prints an error in a handler, after which the robot goes on. */
    protected final void report(Throwable problem) {
        out.println(new ScriptError(rethrowIfRobocodes(problem), lines));
    }

    /** Robocode unwinds a robot by throwing errors through it, and those must go on their way. */
    private Throwable rethrowIfRobocodes(Throwable problem) {
        if (!(problem instanceof Error) || problem instanceof VirtualMachineError) {
            return problem;
        }
        if (!isInBattle && problem instanceof RobotException) {
            return ScriptError.at(problem, "this call needs a battle; try `roboscript battle`");
        }
        if ((problem instanceof RobotException || problem instanceof DisabledException) && problem != lastReported) {
            lastReported = problem;
            ScriptError error = new ScriptError(problem, lines);
            if (error.getMessage().contains("\n  in ")) {
                out.println(error);
            }
        }
        throw (Error) problem;
    }
}
