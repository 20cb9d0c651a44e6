package roboscript;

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
 * A robot run by a script, without painting, keyboard or mouse. The robots in jars of protocol 2
 * extend it, and may join a team that is built today. Extend {@link RoboScriptRobot} yourself.
 */
public abstract class BaseRobot extends TeamRobot {
    private final Driver driver;

    /** @param script the script to run */
    // The driver only stores the robot. Older compilers know no `this-escape`, and ignore it.
    @SuppressWarnings("this-escape")
    protected BaseRobot(RoboScript script) {
        this.driver = new Driver(this, script);
    }

    /**
     * Runs the script's handlers of this name, if it has any.
     *
     * @param handler a name such as {@code "onPaint"}
     * @param event what the handler takes
     */
    protected final void deliver(String handler, Object event) {
        driver.deliver(handler, event);
    }

    @Override
    public void run() {
        driver.run();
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
