// Robocode runs a junior robot's `main` again whenever it ends, and keeps its fields up to date.
package scripted;
extends JuniorRobot;

int passes = 0;

void main() {
    setColors(red, blue, gray);
    println("pass " + passes++ + " at " + robotX + ", " + robotY + " of " + fieldWidth);
    turnAheadRight(120, 70);
    turnGunRight(200);
    doNothing(2);
}

void onScannedRobot() {
    println("saw " + scannedEnergy + " at " + scannedDistance + " with " + others + " left");
    turnGunTo(scannedAngle);
    if (gunReady && energy > 50) {
        fire(1.5);
    } else {
        fire();
    }
}

void onHitWall() {
    turnTo(hitWallAngle + 160);
}

void onHitByBullet() {
    turnBackLeft(40, 90 - hitByBulletBearing);
}
