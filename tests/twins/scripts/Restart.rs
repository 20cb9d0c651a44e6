// Handlers that `scan()` and `setInterruptible` abandon halfway.
package scripted;

static string summary = "";
int begun;
int finished;

void main() {
    println(summary);
    while (true) {
        turnGunRight(15);
    }
}

int aimAndFire(double bearing) {
    turnGunRight(normalRelativeAngleDegrees(getHeading() + bearing - getGunHeading()));
    fire(1.5);
    scan();
    return 1;
}

void onScannedRobot(ScannedRobotEvent e) {
    begun++;
    finished += aimAndFire(e.getBearing());
}

void onHitByBullet(HitByBulletEvent e) {
    setInterruptible(true);
    begun += 1000;
    turnRight(e.getBearing() + 80);
    ahead(150);
    back(170);
    finished += 1000;
}

void onRoundEnded(RoundEndedEvent e) {
    summary = "begun " + begun + ", finished " + finished + " in " + e.getTurns();
}
