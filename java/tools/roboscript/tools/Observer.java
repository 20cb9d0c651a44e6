package roboscript.tools;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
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
    private final Writer states;
    private final Semaphore completions = new Semaphore(0);

    private volatile Thread battleThread;
    private BattleResults[] results;
    private boolean isReplay;
    private boolean isShortOfRobots;
    private int rounds;
    private int turns;
    private long lastHeartbeat;

    Observer(Channel channel, Request request, Runnable abort) throws IOException {
        this.channel = channel;
        this.request = request;
        this.abort = abort;
        String path = request.text("states");
        states = path == null ? null : Files.newBufferedWriter(Paths.get(path), StandardOpenOption.APPEND);
    }

    void awaitCompletion() throws InterruptedException {
        completions.acquire();
    }

    /** Robocode calls a battle over before it closes the robots' jars, which the next may be reading by then. */
    void awaitCleanUp() throws InterruptedException {
        if (battleThread != null) {
            battleThread.join();
        }
    }

    /** The event that ends the request. Call it once the battle's thread is done. */
    Json conclusion() throws IOException {
        if (states != null) {
            states.flush();
        }
        if (isShortOfRobots) {
            return Json.event("refused").with("text", "Robocode could not load every robot");
        }
        // Robocode also announces results when an Error cuts the battle short.
        boolean completed = results != null && rounds == request.number("rounds");
        List<Json> scores = new ArrayList<>();
        for (int seat = 0; completed && seat < results.length; seat++) {
            scores.add(describe(results[seat]));
        }
        return Json.event("finished").with("completed", completed).with("rounds", rounds).with("turns", turns)
                .with("scores", scores);
    }

    void close() throws IOException {
        if (states != null) {
            states.close();
        }
    }

    @Override
    public void onBattleStarted(BattleStartedEvent event) {
        battleThread = Thread.currentThread();
        results = null;
        rounds = 0;
        turns = 0;
        isReplay = event.isReplay();
        isShortOfRobots = event.getRobotsCount() < request.number("robots");
        if (isShortOfRobots) {
            abort.run();
            completions.release();
        }
    }

    @Override
    public void onRoundStarted(RoundStartedEvent event) {
        if (event.getRound() == 0) {
            List<String> names = new ArrayList<>();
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
                channel.send(Json.event("output").with("robot", robot.getRobotIndex()).with("text", text));
            }
        }
        if (states != null) {
            writeStates(turn);
        }
        if (++turns == request.number("stopAfter")) {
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
        channel.send("error", String.valueOf(event.getError()));
    }

    private void sendProgress() {
        lastHeartbeat = System.nanoTime();
        channel.send(Json.event("progress").with("round", rounds));
    }

    private void writeStates(ITurnSnapshot turn) {
        List<Json> living = new ArrayList<>();
        for (IRobotSnapshot robot : turn.getRobots()) {
            if (robot.getState().isAlive()) {
                living.add(new Json().with("index", robot.getRobotIndex())
                        .with("x", robot.getX()).with("y", robot.getY())
                        .with("heading", robot.getBodyHeading()).with("gun_heading", robot.getGunHeading())
                        .with("radar_heading", robot.getRadarHeading()).with("energy", robot.getEnergy()));
            }
        }
        Json line = new Json().with("battle", request.number("number"))
                .with("round", turn.getRound()).with("turn", turn.getTurn()).with("robots", living);
        try {
            states.write(line + "\n");
        } catch (IOException error) {
            channel.sendError(error);
            abort.run();
        }
    }

    private static Json describe(BattleResults result) {
        return new Json().with("score", result.getScore())
                .with("survival", result.getSurvival()).with("survival_bonus", result.getLastSurvivorBonus())
                .with("bullet_damage", result.getBulletDamage()).with("bullet_bonus", result.getBulletDamageBonus())
                .with("ram_damage", result.getRamDamage()).with("ram_bonus", result.getRamDamageBonus())
                .with("firsts", result.getFirsts()).with("seconds", result.getSeconds())
                .with("thirds", result.getThirds());
    }
}
