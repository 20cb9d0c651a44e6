// Rung 3: everything at once. `set...` calls only give orders, so body, gun and radar all move in the same turn.
package ladder;
@description("Circles its enemy, never looks away, and shoots a little ahead of it.")

final double POWER = 2;
// 1 for forward and -1 for backward.
int direction = 1;

void main() {
    setColors(Color.green, Color.darkGray, Color.white);
    setAdjustGunForRobotTurn(true);
    setAdjustRadarForGunTurn(true);
    while (true) {
        turnRadarRight(360);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    double enemyDirection = getHeading() + e.getBearing();

    // Swing the radar past the enemy, so that it is seen again next turn.
    setTurnRadarRight(2 * normalRelativeAngleDegrees(enemyDirection - getRadarHeading()));

    // Drive sideways, slanting in from afar and out from close by.
    double slant = e.getDistance() > 250 ? 20 : -20;
    setTurnRight(normalRelativeAngleDegrees(e.getBearing() + 90 - slant * direction));
    setAhead(100 * direction);

    // Lead the enemy by how fast it crosses the line of fire.
    double crossing = e.getVelocity() * sin(toRadians(e.getHeading() - enemyDirection));
    double lead = toDegrees(asin(crossing / Rules.getBulletSpeed(POWER)));
    setTurnGunRight(normalRelativeAngleDegrees(enemyDirection + lead - getGunHeading()));
    if (abs(getGunTurnRemaining()) < 5) {
        setFire(POWER);
    }
}

void onHitWall() {
    direction = -direction;
}

void onHitRobot(HitRobotEvent e) {
    direction = abs(e.getBearing()) < 90 ? -1 : 1;
}
