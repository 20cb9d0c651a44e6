package roboscript.runtime;

import java.util.function.BiConsumer;
import robocode.AdvancedRobot;
import robocode.BattleEndedEvent;
import robocode.CustomEvent;
import robocode.DeathEvent;
import robocode.Event;
import robocode.Robot;
import robocode.RoundEndedEvent;
import robocode.StatusEvent;
import robocode._RobotBase;

/** One round of a script. It starts the script, and decides which code each event runs. */
final class Round implements BiConsumer<String, Object> {
    private final Session session;
    private final Link link;
    private final _RobotBase robot;
    private final RobotFacts facts;
    private final boolean isPlain;
    private final Tracer tracer;
    private final Prefetcher prefetcher;
    private final Runner runner;

    /** The names of the script's handlers, by number. It stays empty if the script cannot start. */
    private String[] handlers = {};
    /**
     * For each handler, the prefetcher's mask of the steady calls that it has made in this round.
     */
    private long[] steadyCalls;
    private boolean needsScanPositions;
    private boolean isStarted;
    private ScriptError startFailure;

    Round(Session session, _RobotBase robot, Sandbox sandbox) {
        this.session = session;
        this.link = session.link;
        this.robot = robot;
        this.facts = new RobotFacts(robot);
        this.isPlain = facts.isPlain();
        this.tracer = new Tracer(link, facts);
        this.prefetcher = new Prefetcher(link, robot);
        this.runner = new Runner(session, robot, sandbox, tracer, prefetcher);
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
            return;
        }
        boolean wasRule = event instanceof CustomEvent && WhenRule.handle((CustomEvent) event);
        if (!wasRule) {
            handle(method, event);
        }
    }

    /** Starts the script. If that fails, handlers stay silent and `runMain` reports the failure. */
    private void start() {
        try {
            printLateReport();
            printCounts();
            String reloadNotice = session.reloadIfChanged();
            if (reloadNotice != null) {
                robot.out.println(reloadNotice);
            }
            // Waiting for `onBattleEnded` is not enough: a dead robot with a slow thread can miss
            // it.
            if (facts.isLastRound()) {
                markAsLast();
            }
            initializeScript();
        } catch (ScriptError e) {
            startFailure = e;
        } catch (RuntimeException e) {
            startFailure = ScriptError.withoutPlace("the script cannot start: " + e.getMessage());
        }
    }

    private void printLateReport() {
        if (session.lateReport != null) {
            robot.out.println("After the last round had ended:\n" + session.lateReport);
            session.lateReport = null;
        }
    }

    /** Runs the script's initialisers, and only then connects its handlers and rules. */
    private void initializeScript() {
        link.begin(Request.BEGIN_ROUND).putString(facts.name()).putInt(facts.round());
        if (link.send() == Outcome.FAILED) {
            throw new ScriptError(link.getString());
        }
        tracer.setEnabled(link.getBoolean());
        String kind = link.getString();
        needsScanPositions = link.getBoolean();
        runner.hasFinally = link.getBoolean();
        int ruleCount = link.getInt();
        String[] handlerNames = new String[link.getInt()];
        for (int i = 0; i < handlerNames.length; i++) {
            handlerNames[i] = link.getString();
        }

        if (!facts.canRun(kind)) {
            throw ScriptError.withoutPlace("the script's kind of robot is `" + kind + "`, but its class is of another\n"
                    + "help: a `RoboScriptRobot` is a `TeamRobot`. Remove the script's `extends` line,"
                    + " or build the script without a Java class");
        }
        if (needsScanPositions && robot instanceof AdvancedRobot) {
            Scans.track((AdvancedRobot) robot);
        }
        try {
            runner.run(EntryKind.STARTUP, 0, null);
        } catch (ScriptError e) {
            throw shortened(e);
        }
        steadyCalls = new long[handlerNames.length];
        handlers = handlerNames;
        for (int rule = 0; rule < ruleCount; rule++) {
            addRule(rule);
        }
    }

    private void addRule(int rule) {
        ((AdvancedRobot) robot).addCustomEvent(new WhenRule(
                () -> runner.test(EntryKind.RULE_CONDITION, rule),
                () -> runner.runAndPrintError(EntryKind.RULE_BODY, rule, null)));
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    private void runMain() {
        if (startFailure != null) {
            throw startFailure;
        }
        try {
            runner.run(EntryKind.MAIN, 0, null);
        } catch (ScriptError e) {
            printCounts();
            throw shortened(e);
        } catch (Error e) {
            // A `JuniorRobot` has no handler for the end of its round.
            printCounts();
            throw e;
        }
    }

    private ScriptError shortened(ScriptError error) {
        return new ScriptError(session.reports.shortened(error.getMessage()));
    }

    private void printCounts() {
        session.reports.flush(robot.out);
    }

    private void handle(String handler, Object event) {
        if (event instanceof BattleEndedEvent) {
            markAsLast();
        }
        if (isPlain) {
            standInForConditions(event);
        }
        tracer.traceEvent(handler);
        for (int number = 0; number < handlers.length; number++) {
            if (handlers[number].equals(handler)) {
                runHandler(number, event);
            }
        }
        // A dead robot is not told when its round ends.
        if (event instanceof RoundEndedEvent || event instanceof DeathEvent) {
            printCounts();
        }
    }

    /** A plain `Robot` has no conditions, so its events do the work that those do for the others. */
    private void standInForConditions(Object event) {
        if (needsScanPositions && event instanceof Event) {
            Scans.observe((Robot) robot, (Event) event);
        }
        if (event instanceof StatusEvent) {
            Watches.draw();
        }
    }

    private void runHandler(int number, Object event) {
        // Handlers nest, so the mask of the one that was interrupted is put back afterwards.
        long outerCalls = prefetcher.swapCalls(steadyCalls[number]);
        try {
            runner.runAndPrintError(EntryKind.HANDLER, number, event);
        } finally {
            steadyCalls[number] = prefetcher.swapCalls(outerCalls);
        }
    }

    /** Has the script freed when this thread ends, since handlers may run until then. */
    private void markAsLast() {
        link.begin(Request.LAST_ROUND).send();
    }
}
