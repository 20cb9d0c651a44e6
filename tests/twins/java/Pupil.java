package compiled;

import robocode.*;

public class Pupil extends JuniorRobot {
    int passes = 0;

    public void run() {
        setColors(red, blue, gray);
        out.println("pass " + passes++ + " at " + robotX + ", " + robotY + " of " + fieldWidth);
        turnAheadRight(120, 70);
        turnGunRight(200);
        doNothing(2);
    }

    public void onScannedRobot() {
        out.println("saw " + scannedEnergy + " at " + scannedDistance + " with " + others + " left");
        turnGunTo(scannedAngle);
        if (gunReady && energy > 50) {
            fire(1.5);
        } else {
            fire();
        }
    }

    public void onHitWall() {
        turnTo(hitWallAngle + 160);
    }

    public void onHitByBullet() {
        turnBackLeft(40, 90 - hitByBulletBearing);
    }
}
