// Rung 2: events and variables. It paces from side to side, and stops to aim at what it sees.
package ladder;
extends Robot;
@description("Paces sideways, and hits harder from close by.")

// 1 for forward and -1 for backward.
int direction = 1;

void main() {
    setColors(Color.orange, Color.darkGray, Color.white);
    while (true) {
        turnGunRight(360);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    // A bearing is measured from where the body points.
    double enemyDirection = getHeading() + e.getBearing();
    turnGunRight(normalRelativeAngleDegrees(enemyDirection - getGunHeading()));
    fire(e.getDistance() < 300 ? 3 : 2);

    // Step out of the line of fire.
    turnRight(normalRelativeAngleDegrees(e.getBearing() + 90));
    ahead(80 * direction);
}

void onHitWall() {
    direction = -direction;
}
