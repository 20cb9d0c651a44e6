package roboscript.runtime;

import java.security.PrivilegedAction;
import robocode._RobotBase;
import robocode.exception.DisabledException;
import robocode.exception.RobotException;

/**
 * Runs script code on the robot's thread for one round. The virtual machine stops at each call to
 * Robocode and the loop in `runEntry` makes the call, so no native code is on the stack when
 * Robocode blocks, throws or nests a handler.
 */
final class Runner {
    final Warnings warnings;
    /** Without a `finally` in the script, Robocode's errors need not stop to run any of it. */
    boolean hasFinally;

    private final Session session;
    private final Link link;
    private final Sweeper sweeper;
    private final _RobotBase robot;
    private final Sandbox sandbox;
    private final Tracer tracer;
    private final Prefetcher prefetcher;
    private final Thread thread = Thread.currentThread();
    private final Watchdog watchdog = new Watchdog(thread);

    /**
     * This is kept in a field, so that the JIT does not compile it afresh into each robot's
     * classes.
     */
    private final PrivilegedAction<Void> entry = this::runEntry;
    // These three fields are the arguments of `entry`, which can take none of its own.
    private int nextKind;
    private int nextNumber;
    private Object nextArgument;

    /** The number of entries into the script that are in progress. */
    private int depth;
    /**
     * One of Robocode's errors crosses every nested entry, but is reported only by the innermost.
     */
    private Error lastReported;
    /** This error disables a script that has passed a limit, so no more of its code may run. */
    private Error stop;

    Runner(Session session, _RobotBase robot, Sandbox sandbox, Tracer tracer, Prefetcher prefetcher) {
        this.session = session;
        this.link = session.link;
        this.sweeper = session.sweeper;
        this.robot = robot;
        this.sandbox = sandbox;
        this.tracer = tracer;
        this.prefetcher = prefetcher;
        this.warnings = new Warnings(session, robot);
    }

    /** Runs script code of an `EntryKind` to its end, and leaves its result in the link. */
    void run(int kind, int number, Object argument) {
        session.checkCaller();
        nextKind = kind;
        nextNumber = number;
        nextArgument = argument;
        sandbox.confine(entry);
    }

    /** Runs script code that the robot should outlive if it fails. */
    void runAndPrintError(int kind, int number, Object argument) {
        try {
            run(kind, number, argument);
        } catch (ScriptError e) {
            print(e.getMessage());
        }
    }

    /**
     * Evaluates a condition, which counts as false if it fails. Robocode also tests conditions
     * while it ends a robot's round, and an exception there would leave the robot half stopped.
     */
    boolean test(int kind, int number) {
        try {
            run(kind, number, null);
            return link.getBoolean();
        } catch (ScriptError e) {
            print(e.getMessage());
        } catch (RobotException e) {
            // The condition tried to take a turn, and `call` has reported where.
        }
        return false;
    }

    /** Tells whether the caller is in this round, since Robocode starts a new thread for each. */
    boolean isCurrentRound() {
        return Thread.currentThread() == thread;
    }

    private Void runEntry() {
        beginEntry(nextKind, nextNumber, nextArgument);
        int outerDepth = depth++;
        boolean needsUnwinding = true;
        // This is on its way through the script, and waits for its `finally` blocks.
        Throwable passing = null;
        boolean isReportDue = false;
        try {
            // An outcome that is not negative is the number of a call to make.
            int outcome;
            while ((outcome = link.send()) >= 0 || outcome == Outcome.PAUSED) {
                if (watchdog.hasExpired()) {
                    throw disable(failHere(Watchdog.MESSAGE));
                }
                if (outcome == Outcome.PAUSED) {
                    link.begin(Request.RESUME);
                    continue;
                }
                try {
                    call(outcome);
                } catch (ScriptError | Error e) {
                    isReportDue |= passing == null && claimReport(e);
                    if (!isReportDue && !runsFinally(e)) {
                        throw e;
                    }
                    passing = e;
                    link.begin(Request.CANCEL).putString(String.valueOf(Reports.explain(e.getMessage())));
                }
            }
            needsUnwinding = false;
            finish(outcome, passing, isReportDue);
            return null;
        } finally {
            depth = outerDepth;
            if (needsUnwinding) {
                link.begin(Request.UNWIND).putInt(outerDepth).send();
            }
        }
    }

    /** Throws whatever has ended the script's code, unless that ran to its end. */
    private void finish(int outcome, Throwable passing, boolean isReportDue) {
        if (outcome == Outcome.STOPPED) {
            throw disable(link.getString());
        }
        if (isReportDue) {
            print(link.getString());
        }
        if (passing instanceof Error) {
            throw (Error) passing;
        }
        if (passing != null) {
            throw (ScriptError) passing;
        }
        if (outcome == Outcome.FAILED) {
            throw new ScriptError(link.getString());
        }
    }

    /** Tells whether Robocode blames the robot with this error, and no inner entry has said where. */
    private boolean claimReport(Throwable problem) {
        boolean isBlame = problem instanceof DisabledException || problem instanceof RobotException;
        if (!isBlame || problem == lastReported || problem == stop) {
            return false;
        }
        lastReported = (Error) problem;
        warnings.abandonTurn();
        return true;
    }

    private boolean runsFinally(Throwable problem) {
        // The JVM's own errors, such as the one that kills a thread, leave no room to run a script.
        return hasFinally && problem != stop && !problem.getClass().getName().startsWith("java.");
    }

    /** Writes the request that enters the script, without sending it. */
    private void beginEntry(int kind, int number, Object argument) {
        if (depth == Protocol.MAX_NESTING) {
            throw new IllegalStateException(
                    "conditions and handlers are nested more than " + Protocol.MAX_NESTING + " deep");
        }
        if (argument != null && !sweeper.makeRoom()) {
            throw ScriptError.withoutPlace(Sweeper.TOO_MANY_OBJECTS);
        }
        if (kind == EntryKind.HANDLER || depth == 0) {
            noteTurn();
        }
        tracer.traceTurn();
        link.begin(Request.ENTER).putPair(kind, number).putHandlerArgument(argument);
        if (kind == EntryKind.HANDLER) {
            prefetcher.putAnswers(argument);
        }
    }

    /** Notes that the script has given Robocode its turn. Handlers run only once it has. */
    private void noteTurn() {
        watchdog.restart();
        warnings.beginTurn();
    }

    /** Makes one call for the script, and writes the request that tells it the result. */
    private void call(int number) {
        try {
            Dispatch.call(number, robot, this, link);
        } catch (ScriptError e) {
            // This comes from the function that `waitFor` tests, and already names its place.
            throw e;
        } catch (RuntimeException e) {
            link.begin(Request.RAISE).putString(lineage(e)).putString(describe(e));
        }
    }

    private static String lineage(RuntimeException e) {
        StringBuilder names = new StringBuilder();
        for (Class<?> type = e.getClass(); type != Exception.class; type = type.getSuperclass()) {
            names.append(type.getName()).append(' ');
        }
        return names.toString();
    }

    private void print(String report) {
        session.reports.print(robot.out, report);
    }

    private static String describe(RuntimeException e) {
        if (e instanceof NullPointerException) {
            return "this call cannot take null";
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }

    /** Ends the innermost script code with an error where it has got to, and returns the report. */
    private String failHere(String message) {
        link.begin(Request.FAIL).putString(String.valueOf(message)).send();
        return link.getString();
    }

    /**
     * Prints a report, and returns the error to throw. It disables the robot even from a handler,
     * where Robocode would go on after an ordinary exception.
     */
    private Error disable(String report) {
        print(report);
        if (thread.isInterrupted()) {
            // The round is over, and Robocode throws away what the robot prints now.
            session.lateReport = report;
            link.begin(Request.LOG_REPORT).send();
        }
        stop = new DisabledException("the script was stopped");
        return stop;
    }

    // The generated class `Dispatch` uses the remaining methods to read arguments and to answer.

    Callback getCallback(boolean isAwaited) {
        return link.takeNull() ? null : new Callback(this, link, link.getInt(), isAwaited);
    }

    Object getObject() {
        Object object = link.getObject();
        if (object instanceof FunctionCondition) {
            Callback callback = (Callback) ((FunctionCondition) object).function;
            if (callback.isStale()) {
                throw new IllegalStateException("this condition is from an earlier round; make a new one each round");
            }
        }
        return object;
    }

    void recordSteadyCall(int call) {
        prefetcher.record(call);
    }

    void makeRoomForObjects() {
        if (!sweeper.makeRoom()) {
            throw new IllegalStateException(Sweeper.TOO_MANY_OBJECTS);
        }
    }

    /** Begins the answer to a call. */
    Link answer() {
        return link.begin(Request.ANSWER);
    }

    /** Begins the answer to a call that took at least one turn. */
    Link answerAfterTurn() {
        noteTurn();
        tracer.traceTurn();
        return answer();
    }
}
