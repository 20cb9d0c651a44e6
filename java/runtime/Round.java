package roboscript.runtime;

import java.security.PrivilegedAction;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import robocode.BattleEndedEvent;
import robocode.CustomEvent;
import robocode.TeamRobot;
import robocode.exception.DisabledException;
import robocode.exception.RobotException;

/**
 * Runs a script for one round. The script's machine stops at each call to Robocode and the loop in
 * `runEntry` makes the call, so no native code is on the stack when Robocode blocks, throws or nests.
 */
final class Round implements BiConsumer<String, Object> {
    private static final int STARTUP = 0;
    private static final int MAIN = 1;
    private static final int HANDLER = 2;
    private static final int RULE_CONDITION = 3;
    private static final int RULE_BODY = 4;
    private static final int FUNCTION = 5;

    /** The steps that a script comes to. Any other is the number of a call to make. */
    private static final int FINISHED = -1;
    private static final int PAUSED = -2;
    private static final int FAILED = -3;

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

    private final Session session;
    private final Link link;
    private final TeamRobot robot;
    private final Sandbox sandbox;
    private final Thread thread = Thread.currentThread();
    /** Kept in a field, so that the JIT does not compile it afresh into each robot's classes. */
    private final PrivilegedAction<Void> entry = this::runEntry;
    /** What `entry` is to run. */
    private int nextKind;
    private int nextNumber;
    private Object nextArgument;
    /** The script's, in the order of their numbers. */
    private String[] handlers = {};
    /** For each handler, a bit for each steady call that it has made in this round. */
    private long[] habits;
    /** Those of the innermost handler. */
    private long habit;
    private boolean isStarted;
    private ScriptError startFailure;
    private Error lastReported;
    private boolean isTraced;
    private int depth;
    private boolean isInterrupted;
    private long interruptedAt;

    Round(Session session, TeamRobot robot, Sandbox sandbox) {
        this.session = session;
        this.link = session.link;
        this.robot = robot;
        this.sandbox = sandbox;
    }

    /** Runs the script's `main` for the name `run`, and for any other its handlers of that name. */
    @Override
    public void accept(String method, Object event) {
        session.checkCaller();
        if (!isStarted) {
            isStarted = true;
            start();
        }
        if (event == null && method.equals("run")) {
            runMain();
        } else if (!(event instanceof CustomEvent && WhenRule.handle((CustomEvent) event))) {
            handle(method, event);
        }
    }

    /** Runs the script's initialisers. If that fails, handlers stay silent and `runMain` reports it. */
    private void start() {
        try {
            if (session.lateReport != null) {
                robot.out.println("After the last round had ended:\n" + session.lateReport);
                session.lateReport = null;
            }
            String news = session.refresh();
            if (news != null) {
                robot.out.println(news);
            }
            // A dead robot whose thread is slow can miss `onBattleEnded`.
            if (robot.getRoundNum() == robot.getNumRounds() - 1) {
                markAsLast();
            }
            if (link.begin(Link.BEGIN_ROUND).putString(robot.getName()).putInt(robot.getRoundNum()).send() == FAILED) {
                throw new ScriptError(link.getString());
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
        String[] defined = new String[link.getInt()];
        for (int i = 0; i < defined.length; i++) {
            defined[i] = link.getString();
        }

        if (locatesScans) {
            Scans.track(robot);
        }
        run(STARTUP, 0, null);
        habits = new long[defined.length];
        handlers = defined;
        for (int i = 0; i < rules; i++) {
            int rule = i;
            robot.addCustomEvent(new WhenRule(() -> test(RULE_CONDITION, rule), () -> report(RULE_BODY, rule, null)));
        }
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    private void runMain() {
        if (startFailure != null) {
            throw startFailure;
        }
        run(MAIN, 0, null);
    }

    private void handle(String handler, Object event) {
        if (event instanceof BattleEndedEvent) {
            markAsLast();
        }
        if (isTraced) {
            noteTurn();
            link.begin(Link.NOTE_EVENT).putString(handler).send();
        }
        for (int number = 0; number < handlers.length; number++) {
            if (handlers[number].equals(handler)) {
                runHandler(number, event);
            }
        }
    }

    private void runHandler(int number, Object event) {
        long outerHabit = habit;
        habit = habits[number];
        try {
            report(HANDLER, number, event);
        } finally {
            habits[number] = habit;
            habit = outerHabit;
        }
    }

    void noteSteadyCall(int call) {
        habit |= 1L << call;
    }

    /** Has the script freed when this thread ends; handlers may run until then. */
    private void markAsLast() {
        link.begin(Link.LAST_ROUND).send();
    }

    private void noteTurn() {
        if (isTraced) {
            link.begin(Link.NOTE_TURN).putInt((int) robot.getTime()).send();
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
        session.checkCaller();
        nextKind = kind;
        nextNumber = number;
        nextArgument = argument;
        sandbox.confine(entry);
    }

    private void beginEntry(int kind, int number, Object argument) {
        if (depth == MAX_DEPTH) {
            throw new IllegalStateException("conditions and handlers are nested more than " + MAX_DEPTH + " deep");
        }
        if (argument != null && !link.makeRoomForObjects()) {
            throw ScriptError.saying(TOO_MANY_OBJECTS);
        }
        noteTurn();
        link.begin(Link.ENTER).putPair(kind, number).putObject(argument, true);
        if (kind == HANDLER) {
            link.putForecast(habit, robot, argument);
        }
    }

    private Void runEntry() {
        beginEntry(nextKind, nextNumber, nextArgument);
        int outerDepth = depth++;
        boolean hasFrames = true;
        try {
            int step;
            while ((step = link.send()) >= 0 || step == PAUSED) {
                stopIfInterrupted();
                if (step == PAUSED) {
                    link.begin(Link.GO_ON);
                } else {
                    call(step);
                }
            }
            hasFrames = false;
            if (step == FAILED) {
                throw new ScriptError(link.getString());
            }
            if (step != FINISHED) {
                throw disable(link.getString());
            }
            return null;
        } finally {
            depth = outerDepth;
            if (hasFrames) {
                link.begin(Link.UNWIND).putInt(outerDepth).send();
            }
        }
    }

    /** Makes one call for the script, and writes the request that tells it the outcome. */
    private void call(int number) {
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
            session.lateReport = report;
            link.begin(Link.LOG_REPORT).send();
        }
        lastReported = new DisabledException("the script was stopped");
        return lastReported;
    }

    Function getFunction(boolean isAwaited) {
        return link.takeNull() ? null : new Function(link.getInt(), isAwaited);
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
        noteTurn();
        return answer();
    }

    void makeRoomForObjects() {
        if (!link.makeRoomForObjects()) {
            throw new IllegalStateException(TOO_MANY_OBJECTS);
        }
    }
}
