package roboscript.runtime;

import java.util.function.BiConsumer;
import robocode.BattleEndedEvent;
import robocode.CustomEvent;
import robocode.TeamRobot;

/** One round of a script. It starts the script, and decides which code each event runs. */
final class Round implements BiConsumer<String, Object> {
    private final Session session;
    private final Link link;
    private final TeamRobot robot;
    private final Tracer tracer;
    private final Prefetcher prefetcher;
    private final Runner runner;

    /** The names of the script's handlers, by number. It stays empty if the script cannot start. */
    private String[] handlers = {};
    /**
     * For each handler, the prefetcher's mask of the steady calls that it has made in this round.
     */
    private long[] steadyCalls;
    private boolean isStarted;
    private ScriptError startFailure;

    Round(Session session, TeamRobot robot, Sandbox sandbox) {
        this.session = session;
        this.link = session.link;
        this.robot = robot;
        this.tracer = new Tracer(link, robot);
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
            String reloadNotice = session.reloadIfChanged();
            if (reloadNotice != null) {
                robot.out.println(reloadNotice);
            }
            // Waiting for `onBattleEnded` is not enough: a dead robot with a slow thread can miss
            // it.
            if (robot.getRoundNum() == robot.getNumRounds() - 1) {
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
        link.begin(Request.BEGIN_ROUND).putString(robot.getName()).putInt(robot.getRoundNum());
        if (link.send() == Outcome.FAILED) {
            throw new ScriptError(link.getString());
        }
        tracer.setEnabled(link.getBoolean());
        boolean needsScanPositions = link.getBoolean();
        int ruleCount = link.getInt();
        String[] handlerNames = new String[link.getInt()];
        for (int i = 0; i < handlerNames.length; i++) {
            handlerNames[i] = link.getString();
        }

        if (needsScanPositions) {
            Scans.track(robot);
        }
        runner.run(EntryKind.STARTUP, 0, null);
        steadyCalls = new long[handlerNames.length];
        handlers = handlerNames;
        for (int rule = 0; rule < ruleCount; rule++) {
            addRule(rule);
        }
    }

    private void addRule(int rule) {
        robot.addCustomEvent(new WhenRule(
                () -> runner.test(EntryKind.RULE_CONDITION, rule),
                () -> runner.runAndPrintError(EntryKind.RULE_BODY, rule, null)));
    }

    /** Robocode prints what this throws, and disables the robot for the round. */
    private void runMain() {
        if (startFailure != null) {
            throw startFailure;
        }
        runner.run(EntryKind.MAIN, 0, null);
    }

    private void handle(String handler, Object event) {
        if (event instanceof BattleEndedEvent) {
            markAsLast();
        }
        tracer.traceEvent(handler);
        for (int number = 0; number < handlers.length; number++) {
            if (handlers[number].equals(handler)) {
                runHandler(number, event);
            }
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
