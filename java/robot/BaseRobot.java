package roboscript;

import java.util.function.BiConsumer;
import robocode.BattleEndedEvent;
import robocode.BulletHitBulletEvent;
import robocode.BulletHitEvent;
import robocode.BulletMissedEvent;
import robocode.CustomEvent;
import robocode.DeathEvent;
import robocode.HitByBulletEvent;
import robocode.HitRobotEvent;
import robocode.HitWallEvent;
import robocode.MessageEvent;
import robocode.RobotDeathEvent;
import robocode.RoundEndedEvent;
import robocode.ScannedRobotEvent;
import robocode.SkippedTurnEvent;
import robocode.StatusEvent;
import robocode.TeamRobot;
import robocode.WinEvent;

/**
 * A robot run by a script, without painting, keyboard or mouse. Robocode sends those events to any
 * class that overrides their handlers, so the classes that {@code roboscript build} writes extend
 * this one and add only what their script handles. Extend {@link RoboScriptRobot} yourself.
 */
public abstract class BaseRobot extends TeamRobot {
    private final RoboScript script;
    private BiConsumer<String, Object> round;

    /** @param script the script to run */
    protected BaseRobot(RoboScript script) {
        this.script = script;
    }

    /**
     * Runs the script's handlers of this name, if it has any.
     *
     * @param handler a name such as {@code "onPaint"}
     * @param event what the handler takes
     */
    protected final void deliver(String handler, Object event) {
        // The round starts with the first event, which Robocode sends before it calls `run`.
        if (round == null) {
            round = script.newRound(this);
        }
        if (round != null) {
            round.accept(handler, event);
        }
    }

    @Override
    public void run() {
        script.checkLoaded();
        deliver("run", null);
    }

    @Override
    public void onCustomEvent(CustomEvent event) {
        deliver("onCustomEvent", event);
    }

    @Override
    public void onBattleEnded(BattleEndedEvent event) {
        deliver("onBattleEnded", event);
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent event) {
        deliver("onScannedRobot", event);
    }

    @Override
    public void onHitByBullet(HitByBulletEvent event) {
        deliver("onHitByBullet", event);
    }

    @Override
    public void onHitWall(HitWallEvent event) {
        deliver("onHitWall", event);
    }

    @Override
    public void onHitRobot(HitRobotEvent event) {
        deliver("onHitRobot", event);
    }

    @Override
    public void onBulletHit(BulletHitEvent event) {
        deliver("onBulletHit", event);
    }

    @Override
    public void onBulletHitBullet(BulletHitBulletEvent event) {
        deliver("onBulletHitBullet", event);
    }

    @Override
    public void onBulletMissed(BulletMissedEvent event) {
        deliver("onBulletMissed", event);
    }

    @Override
    public void onRobotDeath(RobotDeathEvent event) {
        deliver("onRobotDeath", event);
    }

    @Override
    public void onMessageReceived(MessageEvent event) {
        deliver("onMessageReceived", event);
    }

    @Override
    public void onStatus(StatusEvent event) {
        deliver("onStatus", event);
    }

    @Override
    public void onSkippedTurn(SkippedTurnEvent event) {
        deliver("onSkippedTurn", event);
    }

    @Override
    public void onDeath(DeathEvent event) {
        deliver("onDeath", event);
    }

    @Override
    public void onWin(WinEvent event) {
        deliver("onWin", event);
    }

    @Override
    public void onRoundEnded(RoundEndedEvent event) {
        deliver("onRoundEnded", event);
    }
}
