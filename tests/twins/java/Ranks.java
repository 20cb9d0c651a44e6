package compiled;

import robocode.*;
import robocode.util.Utils;

public class Ranks extends TeamRobot {
    int depth;
    int deepest;

    @Override
    public void run() {
        setEventPriority("ScannedRobotEvent", 65);
        setEventPriority("HitWallEvent", getEventPriority("HitByBulletEvent") - 5);
        setAdjustRadarForRobotTurn(true);
        setTurnRadarLeft(Double.POSITIVE_INFINITY);
        while (true) {
            ahead(900);
        }
    }

    void enter() {
        if (++depth > deepest) {
            out.println("deepest " + ++deepest);
        }
    }

    @Override
    public void onHitWall(HitWallEvent e) {
        enter();
        turnRight(e.getBearing() + 510);
        depth--;
    }

    @Override
    public void onHitByBullet(HitByBulletEvent e) {
        enter();
        turnLeft(40);
        depth--;
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        enter();
        setTurnGunRightRadians(Utils.normalRelativeAngle(getHeadingRadians() + e.getBearingRadians() - getGunHeadingRadians()));
        fire(e.getPriority() / 50.0);
        depth--;
    }
}
