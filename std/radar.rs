// Keeps enemies in sight. Call one of these every turn; none of them takes a turn.

import std.enemies;

// Pixels to sweep past a robot's centre: more than both robots can move in a turn.
private final double OVERSHOOT = 24;
// A whole circle takes eight turns. An enemy unseen for longer is not where it was.
private final int LOST_AFTER = 9;

private double side = 1;

/** Locks on to a lone enemy, and sweeps when there are several. */
void watch() {
    if (getOthers() == 1) {
        lock(enemies.nearest());
    } else {
        sweep();
    }
}

/** Sees this enemy on every turn. Searches while it is null or lost. */
void lock(enemies.Enemy enemy) {
    if (enemy == null || enemy.age() > 1) {
        spin();
        return;
    }
    double turn = turnTowards(enemy.position);
    side = turn < 0 ? -1 : 1;
    turnBy(turn + side * atan(OVERSHOOT * (1 + enemy.age()) / enemy.distance()));
}

/** Turns towards the enemy that has gone unseen the longest, so that little time is spent on empty field. */
void sweep() {
    enemies.Enemy stalest = null;
    for (var enemy : enemies.all()) {
        if (stalest == null || enemy.seenAt < stalest.seenAt) {
            stalest = enemy;
        }
    }
    if (stalest != null && enemies.count() >= getOthers() && stalest.age() < LOST_AFTER) {
        side = turnTowards(stalest.position) < 0 ? -1 : 1;
    }
    spin();
}

/** Turns as fast as it can. */
void spin() {
    if (getTime() == 0) {
        // Most of the field, and so most likely the enemy, lies towards the centre.
        side = turnTowards(getBattleField().center()) < 0 ? -1 : 1;
    }
    turnBy(side * PI);
}

private double turnTowards(vec point) {
    return normalRelativeAngle(getPosition().angleTo(point) - getRadarHeadingRadians());
}

private void turnBy(double radians) {
    setAdjustRadarForGunTurn(true);
    setAdjustRadarForRobotTurn(true);
    setTurnRadarRightRadians(radians);
}
