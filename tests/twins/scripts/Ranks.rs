// Priorities turned round, so that scans run inside the wall handler.
package scripted;

int depth;
int deepest;

void main() {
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
        println("deepest " + ++deepest);
    }
}

void onHitWall(HitWallEvent e) {
    enter();
    turnRight(e.getBearing() + 510);
    depth--;
}

void onHitByBullet() {
    enter();
    turnLeft(40);
    depth--;
}

void onScannedRobot(ScannedRobotEvent e) {
    enter();
    setTurnGunRightRadians(normalRelativeAngle(getHeadingRadians() + e.getBearingRadians() - getGunHeadingRadians()));
    fire(e.getPriority() / 50.0);
    depth--;
}
