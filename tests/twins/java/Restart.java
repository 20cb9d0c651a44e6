package compiled;

import robocode.*;
import robocode.util.Utils;

public class Restart extends TeamRobot {
    static String summary = "";
    int begun;
    int finished;

    @Override
    public void run() {
        out.println(summary);
        while (true) {
            turnGunRight(15);
        }
    }

    int aimAndFire(double bearing) {
        turnGunRight(Utils.normalRelativeAngleDegrees(getHeading() + bearing - getGunHeading()));
        fire(1.5);
        scan();
        return 1;
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        begun++;
        finished += aimAndFire(e.getBearing());
    }

    @Override
    public void onHitByBullet(HitByBulletEvent e) {
        setInterruptible(true);
        begun += 1000;
        turnRight(e.getBearing() + 80);
        ahead(150);
        back(170);
        finished += 1000;
    }

    @Override
    public void onRoundEnded(RoundEndedEvent e) {
        summary = "begun " + begun + ", finished " + finished + " in " + e.getTurns();
    }
}
