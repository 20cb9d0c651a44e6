package roboscript.tools;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import robocode.BattleResults;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.BattleCompletedEvent;
import robocode.control.events.BattleErrorEvent;
import robocode.control.events.BattleMessageEvent;
import robocode.control.events.BattleStartedEvent;
import robocode.control.events.RoundEndedEvent;
import robocode.control.events.RoundStartedEvent;
import robocode.control.events.TurnEndedEvent;
import robocode.control.snapshot.IRobotSnapshot;
import robocode.control.snapshot.ITurnSnapshot;

/** Reports the battles of one request as they unfold. In the window the user may start several. */
final class Observer extends BattleAdaptor {
    private static final long HEARTBEAT_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Channel channel;
    private final Request request;
    private final Runnable abort;
    private final Writer statesFile;
    private final Semaphore completions = new Semaphore(0);
    private final List<String> names = new CopyOnWriteArrayList<>();

    private volatile Thread battleThread;
    private BattleResults[] results;
    private boolean isReplay;
    private boolean isMissingRobots;
    private int rounds;
    private int turns;
    private long lastHeartbeat;

    Observer(Channel channel, Request request, Runnable abort) throws IOException {
        this.channel = channel;
        this.request = request;
        this.abort = abort;
        String path = request.text("states");
        statesFile = path == null
                ? null
                : Files.newBufferedWriter(Paths.get(path), StandardOpenOption.APPEND);
    }

    void awaitCompletion() throws InterruptedException {
        completions.acquire();
    }

    /**
     * Waits for the battle's thread to end. Robocode reports that a battle is over before it closes
     * the robots' jars, and the next battle must not be reading them when it does.
     */
    void awaitCleanUp() throws InterruptedException {
        if (battleThread != null) {
            battleThread.join();
        }
    }

    /** Returns the event that ends the request. Call it once the battle's thread is done. */
    Json finalEvent() throws IOException {
        if (statesFile != null) {
            statesFile.flush();
        }
        if (isMissingRobots) {
            return Json.event("refused").with("text", "Robocode could not load every robot");
        }
        // Robocode also announces results when an Error cuts the battle short.
        boolean completed = results != null && rounds == request.number("rounds");
        List<Json> scores = new ArrayList<>();
        if (completed) {
            for (BattleResults result : results) {
                scores.add(describe(result));
            }
        }
        return Json.event("finished")
                .with("completed", completed)
                .with("rounds", rounds)
                .with("turns", turns)
                .with("scores", scores);
    }

    void close() throws IOException {
        if (statesFile != null) {
            statesFile.close();
        }
    }

    @Override
    public void onBattleStarted(BattleStartedEvent event) {
        battleThread = Thread.currentThread();
        results = null;
        rounds = 0;
        turns = 0;
        isReplay = event.isReplay();
        isMissingRobots = event.getRobotsCount() < request.number("robots");
        if (isMissingRobots) {
            abort.run();
            completions.release();
        }
    }

    @Override
    public void onRoundStarted(RoundStartedEvent event) {
        if (event.getRound() == 0) {
            names.clear();
            for (IRobotSnapshot robot : event.getStartSnapshot().getRobots()) {
                names.add(robot.getName());
            }
            channel.send(Json.event("started").with("robots", names));
        }
        sendProgress();
    }

    @Override
    public void onTurnEnded(TurnEndedEvent event) {
        ITurnSnapshot turn = event.getTurnSnapshot();
        for (IRobotSnapshot robot : turn.getRobots()) {
            String text = robot.getOutputStreamSnapshot();
            if (text != null && !text.isEmpty()) {
                int index = robot.getRobotIndex();
                channel.send(Json.event("output").with("robot", index).with("text", text));
            }
        }
        if (statesFile != null) {
            writeStates(turn);
        }
        turns++;
        if (turns == request.number("stopAfter")) {
            abort.run();
        }
        if (System.nanoTime() - lastHeartbeat > HEARTBEAT_NANOS) {
            sendProgress();
        }
    }

    @Override
    public void onRoundEnded(RoundEndedEvent event) {
        rounds++;
    }

    @Override
    public void onBattleCompleted(BattleCompletedEvent event) {
        if (!isReplay) {
            results = event.getIndexedResults();
            completions.release();
        }
    }

    @Override
    public void onBattleMessage(BattleMessageEvent event) {
        channel.send("log", String.valueOf(event.getMessage()));
    }

    @Override
    public void onBattleError(BattleErrorEvent event) {
        String error = String.valueOf(event.getError());
        channel.send("error", error);
        // The robot's console says so too, but only in the next round, and the last has none.
        for (int robot = 0; robot < names.size(); robot++) {
            if (error.startsWith("Robot " + names.get(robot) + " is not stopping.")) {
                channel.send(Json.event("stopped").with("robot", robot));
            }
        }
    }

    private void sendProgress() {
        lastHeartbeat = System.nanoTime();
        channel.send(Json.event("progress").with("round", rounds));
    }

    private void writeStates(ITurnSnapshot turn) {
        List<Json> living = new ArrayList<>();
        for (IRobotSnapshot robot : turn.getRobots()) {
            if (robot.getState().isAlive()) {
                living.add(describe(robot));
            }
        }
        Json line = new Json()
                .with("battle", request.number("number"))
                .with("round", turn.getRound())
                .with("turn", turn.getTurn())
                .with("robots", living);
        try {
            statesFile.write(line + "\n");
        } catch (IOException error) {
            channel.sendError(error);
            abort.run();
        }
    }

    private static Json describe(IRobotSnapshot robot) {
        return new Json()
                .with("index", robot.getRobotIndex())
                .with("x", robot.getX())
                .with("y", robot.getY())
                .with("heading", robot.getBodyHeading())
                .with("gun_heading", robot.getGunHeading())
                .with("radar_heading", robot.getRadarHeading())
                .with("energy", robot.getEnergy());
    }

    private static Json describe(BattleResults result) {
        return new Json()
                .with("score", result.getScore())
                .with("survival", result.getSurvival())
                .with("survival_bonus", result.getLastSurvivorBonus())
                .with("bullet_damage", result.getBulletDamage())
                .with("bullet_bonus", result.getBulletDamageBonus())
                .with("ram_damage", result.getRamDamage())
                .with("ram_bonus", result.getRamDamageBonus())
                .with("firsts", result.getFirsts())
                .with("seconds", result.getSeconds())
                .with("thirds", result.getThirds());
    }
}
