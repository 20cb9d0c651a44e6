package roboscript.portable;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import robocode._RobotBase;
import robocode.exception.DisabledException;
import robocode.exception.RobotException;

/** Runs one round of an exported script, and reports its errors at their places in the script. */
public final class ScriptRound {
    // Robocode loads each robot's classes anew for each battle, so no static is shared.
    private static final Reports REPORTS = new Reports();
    private static final Set<String> CALLS_GIVEN_NAN = new HashSet<>();
    static boolean isInBattle = true;
    static ScriptRound current;

    private final ScriptRobot robot;
    private final String[] lines;
    private boolean hasStarted;
    private boolean isReady;
    private Throwable startFailure;
    private Throwable lastReported;

    /** @param lines where each line of Java came from; without it, errors name lines of Java */
    public ScriptRound(ScriptRobot robot, String... lines) {
        this.robot = robot;
        this.lines = lines;
    }

    /** Returns this round's robot. */
    public static ScriptRobot robot() {
        return current.robot;
    }

    public static boolean isInBattle() {
        return isInBattle;
    }

    /** Starts the round if need be, since Robocode sends events before it calls `run`. */
    public boolean isReady() {
        if (!hasStarted) {
            hasStarted = true;
            current = this;
            printCounts();
            try {
                robot.start();
                isReady = true;
            } catch (Throwable problem) {
                startFailure = rethrowIfRobocodes(problem);
            }
        }
        return isReady;
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    public void run() {
        Throwable failure;
        try {
            if (isReady()) {
                robot.main();
                return;
            }
            failure = startFailure;
        } catch (Throwable problem) {
            // A `JuniorRobot` has no handler for the end of its round.
            printCounts();
            failure = rethrowIfRobocodes(problem);
        }
        throw new ScriptError(REPORTS.shortened(ScriptError.report(failure, lines)));
    }

    /** Prints an error in a handler, after which the robot goes on. */
    public void report(Throwable problem) {
        REPORTS.print(out(), ScriptError.report(rethrowIfRobocodes(problem), lines));
    }

    /** Says how often each error has been repeated. */
    public void printCounts() {
        REPORTS.flush(out());
    }

    /** Returns the argument of a call, after a warning if it is that call's first NaN. */
    public double checked(String call, double value) {
        if (value != value && hasStarted && CALLS_GIVEN_NAN.add(call)) {
            String report = ScriptError.report(new Exception("`" + call + Reports.GIVEN_NAN), lines);
            out().println(report.replaceFirst("error", "warning"));
        }
        return value;
    }

    private PrintStream out() {
        return ((_RobotBase) robot).out;
    }

    /** Robocode unwinds a robot by throwing errors through it, and those must go on their way. */
    private Throwable rethrowIfRobocodes(Throwable problem) {
        if (!(problem instanceof Error && problem.getClass().getName().matches("(net.sf.)?robocode\\..*|java.lang.ThreadDeath"))) {
            return problem instanceof ExceptionInInitializerError ? problem.getCause() : problem;
        }
        if (!isInBattle && problem instanceof RobotException) {
            return ScriptError.at(problem, "this call needs a battle; try `roboscript battle`");
        }
        if ((problem instanceof RobotException || problem instanceof DisabledException) && problem != lastReported) {
            lastReported = problem;
            String report = ScriptError.report(ScriptError.at(problem, Reports.explain(problem.getMessage())), lines);
            if (report.contains("\n  in ")) {
                REPORTS.print(out(), report);
            }
        }
        throw (Error) problem;
    }
}
