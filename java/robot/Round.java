package roboscript;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import robocode.TeamRobot;
import robocode.exception.DisabledException;
import robocode.exception.RobotException;

/**
 * Runs a script for one round. The script's machine stops at each call to Robocode and the loop in
 * `run` makes the call, so no native code is on the stack when Robocode blocks, throws or nests.
 */
final class Round {
    private static final int STARTUP = 0;
    private static final int MAIN = 1;
    private static final int HANDLER = 2;
    private static final int RULE_CONDITION = 3;
    private static final int RULE_BODY = 4;
    private static final int FUNCTION = 5;

    private static final byte FINISHED = 0;
    private static final byte CALL = 1;
    private static final byte PAUSED = 2;
    private static final byte FAILED = 3;

    /** Robocode nests one handler per priority. Only conditions that test each other go deeper. */
    private static final int MAX_DEPTH = 128;

    /** After a round, Robocode interrupts every robot and gives it three seconds to finish. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final String TOO_MANY_OBJECTS =
            "the script holds more than " + Link.MAX_OBJECTS + " events, bullets and other objects of Robocode's";

    /**
     * A script's function, which the script's machine keeps until it is released or the round ends.
     * Robocode goes on testing the condition of an abandoned `waitFor`, even in later rounds.
     */
    final class Function implements BooleanSupplier {
        private final int number;
        private final boolean isAwaited;
        private boolean isSpent;

        private Function(int number, boolean isAwaited) {
            this.number = number;
            this.isAwaited = isAwaited;
        }

        private boolean isStale() {
            return Thread.currentThread() != thread;
        }

        @Override
        public boolean getAsBoolean() {
            if (isSpent || isStale()) {
                return false;
            }
            if (!isAwaited) {
                return test(FUNCTION, number);
            }
            // An error is the error of the code that waits, and is thrown only once.
            isSpent = true;
            run(FUNCTION, number, null);
            isSpent = false;
            return link.getBoolean();
        }

        void release() {
            isSpent = true;
            link.begin(Link.RELEASE_FUNCTION).putInt(number).send();
        }
    }

    private final TeamRobot robot;
    private final Thread thread = Thread.currentThread();
    private final Map<String, Integer> handlers = new HashMap<>();
    private Link link;
    private ScriptError startFailure;
    private Error lastReported;
    private boolean isTraced;
    private int depth;
    private boolean isInterrupted;
    private long interruptedAt;

    Round(TeamRobot robot) {
        this.robot = robot;
    }

    /** Runs the script's initialisers. If that fails, handlers stay silent and `runMain` reports it. */
    void start(RoboScript script) {
        try {
            link = script.link();
            if (link.lateReport != null) {
                robot.out.println("After the last round had ended:\n" + link.lateReport);
                link.lateReport = null;
            }
            String news = link.refresh();
            if (news != null) {
                robot.out.println(news);
            }
            // A dead robot whose thread is slow can miss `onBattleEnded`.
            if (robot.getRoundNum() == robot.getNumRounds() - 1) {
                markAsLast();
            }
            link.setTurn(robot.getTime());
            link.begin(Link.BEGIN_ROUND).putString(robot.getName()).putInt(robot.getRoundNum()).send();
            String refusal = link.getString();
            if (refusal != null) {
                throw new ScriptError(refusal);
            }
            startUp();
        } catch (ScriptError e) {
            startFailure = e;
        } catch (RuntimeException e) {
            startFailure = ScriptError.saying("the script cannot start: " + e.getMessage());
        }
    }

    private void startUp() {
        isTraced = link.getBoolean();
        boolean locatesScans = link.getBoolean();
        int rules = link.getInt();
        Map<String, Integer> defined = new HashMap<>();
        for (int count = link.getInt(); count > 0; count--) {
            defined.put(link.getString(), link.getInt());
        }

        if (locatesScans) {
            Scans.track(robot);
        }
        run(STARTUP, 0, null);
        handlers.putAll(defined);
        for (int i = 0; i < rules; i++) {
            int rule = i;
            robot.addCustomEvent(new WhenRule(() -> test(RULE_CONDITION, rule), () -> report(RULE_BODY, rule, null)));
        }
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    void runMain() {
        if (startFailure != null) {
            throw startFailure;
        }
        run(MAIN, 0, null);
    }

    void handle(String handler, Object event) {
        if (isTraced) {
            link.setTurn(robot.getTime());
            link.begin(Link.NOTE_EVENT).putString(handler).send();
        }
        Integer number = handlers.get(handler);
        if (number != null) {
            report(HANDLER, number, event);
        }
    }

    /** Has the runtime free the script when this thread ends; handlers may run until then. */
    void markAsLast() {
        if (link != null) {
            link.begin(Link.LAST_ROUND).send();
        }
    }

    private void report(int kind, int number, Object argument) {
        try {
            run(kind, number, argument);
        } catch (ScriptError e) {
            robot.out.println(e.getMessage());
        }
    }

    /** Robocode also tests conditions while it winds a robot up, where an exception would strand it. */
    private boolean test(int kind, int number) {
        try {
            run(kind, number, null);
            return link.getBoolean();
        } catch (ScriptError e) {
            robot.out.println(e.getMessage());
        } catch (RobotException e) {
            // The condition tried to take a turn, and `call` has reported where.
        }
        return false;
    }

    /** Runs script code to its end, and leaves its result in the link. */
    private void run(int kind, int number, Object argument) {
        if (depth == MAX_DEPTH) {
            throw new IllegalStateException("conditions and handlers are nested more than " + MAX_DEPTH + " deep");
        }
        if (argument != null && !link.makeRoomForObjects()) {
            throw ScriptError.saying(TOO_MANY_OBJECTS);
        }
        link.setTurn(robot.getTime());
        int outerDepth = depth++;
        boolean hasFrames = true;
        try {
            link.begin(Link.ENTER).putInt(kind).putInt(number).putObject(argument).send();
            byte step = link.getRawByte();
            while (step == CALL || step == PAUSED) {
                if (step == CALL) {
                    call(link.getRawInt());
                } else {
                    stopIfInterrupted();
                    link.begin(Link.GO_ON);
                }
                link.send();
                step = link.getRawByte();
            }
            hasFrames = false;
            if (step == FAILED) {
                throw new ScriptError(link.getString());
            }
            if (step != FINISHED) {
                throw disable(link.getString());
            }
        } finally {
            depth = outerDepth;
            if (hasFrames) {
                link.begin(Link.UNWIND).putInt(outerDepth).send();
            }
        }
    }

    /** Makes one call for the script, and writes the request that tells it the outcome. */
    private void call(int number) {
        stopIfInterrupted();
        try {
            Dispatch.call(number, robot, this, link);
        } catch (ScriptError e) {
            // From the function of `waitFor`, and it already names its place.
            throw e;
        } catch (RuntimeException e) {
            link.begin(Link.FAIL).putString(describe(e));
        } catch (DisabledException | RobotException e) {
            if (e != lastReported) {
                lastReported = e;
                robot.out.println(failHere(e.getMessage()));
            }
            throw e;
        }
    }

    private static String describe(RuntimeException e) {
        if (e instanceof NullPointerException) {
            return "this call cannot take null";
        }
        return e.getMessage() == null ? e.toString() : e.getMessage();
    }

    /** Ends the innermost script code with an error at the place that it has reached. */
    private String failHere(String message) {
        link.begin(Link.FAIL).putString(String.valueOf(message)).send();
        link.getRawByte();
        return link.getString();
    }

    private void stopIfInterrupted() {
        if (!thread.isInterrupted()) {
            return;
        }
        if (!isInterrupted) {
            isInterrupted = true;
            interruptedAt = System.nanoTime();
        }
        // Robocode lowers a thread's priority only when it has given up on the robot.
        if (thread.getPriority() == Thread.MIN_PRIORITY || System.nanoTime() - interruptedAt > GRACE_NANOS) {
            throw disable(failHere("Robocode stopped the script here, because it ran too long without taking a turn"));
        }
    }

    /** Disables the robot from anywhere: Robocode would go on after an exception in a handler. */
    private Error disable(String report) {
        robot.out.println(report);
        if (thread.isInterrupted()) {
            // The round is over, and Robocode throws away what the robot prints now.
            link.lateReport = report;
            link.begin(Link.LOG_REPORT).send();
        }
        lastReported = new DisabledException("the script was stopped");
        return lastReported;
    }

    Function getFunction(boolean isAwaited) {
        return link.hasValue() ? new Function(link.getRawInt(), isAwaited) : null;
    }

    Object getObject() {
        Object object = link.getObject();
        if (object instanceof FunctionCondition && ((Function) ((FunctionCondition) object).function).isStale()) {
            throw new IllegalStateException("this condition is from an earlier round; make a new one each round");
        }
        return object;
    }

    /** Begins the answer to a call. */
    Link answer() {
        return link.begin(Link.ANSWER);
    }

    Link answerAfterTurn() {
        link.setTurn(robot.getTime());
        return answer();
    }

    void makeRoomForObjects() {
        if (!link.makeRoomForObjects()) {
            throw new IllegalStateException(TOO_MANY_OBJECTS);
        }
    }
}
