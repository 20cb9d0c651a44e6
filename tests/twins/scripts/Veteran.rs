// An advanced robot is hurt by walls. This one knows its calls by their deprecated names.
package scripted;
extends AdvancedRobot;

ScannedRobotEvent last = new ScannedRobotEvent("nobody", 0, 0, 500, 0, 0);

void main() {
    while (true) {
        setAhead(100);
        setTurnGunRightDegrees(15);
        endTurn();
    }
}

void onHitWall(HitWallEvent e) {
    setTurnRightDegrees(e.getBearingDegrees() + 130);
    println("wall, with life " + getLife() + " after " + last.getRobotName());
}

void onScannedRobot(ScannedRobotEvent e) {
    setFire(last.getRobotDistance() < 300 ? 2 : 1);
    last = e;
}
