// Drives by directions and points, and predicts where that leads. Nothing here takes a turn.

/** From a robot's centre to its edge. Its box does not rotate with it. */
final double HALF_WIDTH = 18;

// How far ahead to look for a wall. A robot at top speed turns on a radius of 115.
private final double LOOK_AHEAD = 150;
private final double WALL_CLEARANCE = HALF_WIDTH + 4;
// Far enough that Robocode never brakes for the end of the drive.
private final double FAR = 1000;
private final double STEEPEST_SLANT = 0.8;

/** A robot's place and movement, which can be run forward by Robocode's rules. Other robots are ignored. */
class Motion {
    double x;
    double y;
    double heading;
    double velocity;
    /** Whether the last step ended against a wall. */
    boolean hitWall;
    final rect field;

    Motion(vec position, double heading, double velocity, rect field) {
        x = position.x;
        y = position.y;
        this.heading = heading;
        this.velocity = velocity;
        this.field = field;
    }

    Motion copy() {
        return new Motion(vec(x, y), heading, velocity, field);
    }

    vec position() {
        return vec(x, y);
    }

    /** One turn of `move.steer(direction, throttle)`. */
    void steer(double direction, double throttle) {
        double turn = normalRelativeAngle(direction - heading);
        step(shorter(turn), velocityFor(turn, throttle));
    }

    /** One turn of `move.drive(turn, wantedVelocity)`. */
    void step(double turn, double wantedVelocity) {
        double limit = Rules.getTurnRateRadians(velocity);
        if (abs(turn) >= limit) {
            heading = normalAbsoluteAngle(heading + copySign(limit, turn));
        } else if (turn != 0) {
            heading = normalNearAbsoluteAngle(heading + turn);
        }
        velocity = nextVelocity(velocity, wantedVelocity);
        double dx = velocity * sin(heading);
        double dy = velocity * cos(heading);
        x += dx;
        y += dy;
        hitWall = x < HALF_WIDTH || y < HALF_WIDTH || x > field.width - HALF_WIDTH || y > field.height - HALF_WIDTH;
        if (hitWall) {
            backOutOfWall(dx, dy);
        }
    }

    // A robot does not slide along a wall: it stops where its path met it.
    private void backOutOfWall(double dx, double dy) {
        rect reachable = field.inset(HALF_WIDTH);
        vec excess = vec(x, y) - reachable.clamp(vec(x, y));
        double share = max(dx == 0 ? 0 : excess.x / dx, dy == 0 ? 0 : excess.y / dy);
        vec stopped = reachable.clamp(vec(x, y) - vec(dx, dy) * min(share, 1));
        x = stopped.x;
        y = stopped.y;
        velocity = 0;
    }
}

/** This robot as it is now. */
Motion now() {
    return new Motion(getPosition(), getHeadingRadians(), getVelocity(), getBattleField());
}

/** The velocity one turn later, for a robot that wants to reach `wanted`. */
double nextVelocity(double velocity, double wanted) {
    double sign = wanted < 0 ? -1 : 1;
    double speed = sign * velocity;
    double goal = min(sign * wanted, Rules.MAX_VELOCITY);
    if (speed >= 0) {
        return sign * max(speed - Rules.DECELERATION, min(goal, speed + Rules.ACCELERATION));
    }
    // What is left of the turn after braking to a halt goes into speeding up the other way.
    double braked = speed + Rules.DECELERATION;
    return sign * (braked <= 0 ? braked : min(goal, braked * Rules.ACCELERATION / Rules.DECELERATION));
}

/** Turns clockwise by `turn` and heads for a velocity from -8 to 8. It lasts until the next order. */
void drive(double turn, double wantedVelocity) {
    setTurnRightRadians(turn);
    setMaxVelocity(abs(wantedVelocity));
    setAhead(wantedVelocity < 0 ? -FAR : FAR);
}

/** Drives in a direction, backwards if that is the shorter turn, at `throttle` (0 to 1) of top speed. */
void steer(double direction, double throttle) {
    double turn = normalRelativeAngle(direction - getHeadingRadians());
    drive(shorter(turn), velocityFor(turn, throttle));
}

private double shorter(double turn) {
    return abs(turn) > PI / 2 ? turn - copySign(PI, turn) : turn;
}

// It eases off in a sharp turn, because the arc at top speed is wide enough to end in a wall.
private double velocityFor(double turn, double throttle) {
    double pace = clamp(throttle, 0, 1);
    return Rules.MAX_VELOCITY * clamp(1.2 * cos(turn), -pace, pace);
}

/** Drives to a point and stops there. Call it every turn; it tells whether the robot has arrived. */
boolean goTo(vec point) {
    vec goal = getBattleField().inset(WALL_CLEARANCE).clamp(point);
    double distance = getPosition().distance(goal);
    if (distance < 1) {
        drive(0, 0);
        return getVelocity() == 0;
    }
    double turn = normalRelativeAngle(getPosition().angleTo(goal) - getHeadingRadians());
    setTurnRightRadians(shorter(turn));
    // Slow robots turn faster, and a wide arc could end in a wall.
    setMaxVelocity(Rules.MAX_VELOCITY * cos(turn) ** 4);
    setAhead(distance * cos(turn));
    return false;
}

/** Circles a point at top speed, tending to `radius` and keeping off the walls. `side` is 1 for clockwise, or -1. */
void orbit(vec centre, double radius, int side) {
    steer(orbitDirection(getPosition(), centre, radius, side, getBattleField()), 1);
}

/** The direction in which `orbit` would steer a robot at `from`. */
double orbitDirection(vec from, vec centre, double radius, int side, rect field) {
    double outwards = clamp(1 - from.distance(centre) / max(radius, 1), -STEEPEST_SLANT, STEEPEST_SLANT);
    return smooth(from, centre.angleTo(from) + side * (PI / 2 - outwards), side, field);
}

/** Wall smoothing: `direction`, turned towards `side` just enough to run along the walls instead of into them. */
double smooth(vec from, double direction, int side, rect field) {
    boolean east = 2 * from.x > field.width;
    boolean north = 2 * from.y > field.height;
    double gapX = (east ? field.width - from.x : from.x) - WALL_CLEARANCE;
    double gapY = (north ? field.height - from.y : from.y) - WALL_CLEARANCE;
    if (gapX >= LOOK_AHEAD && gapY >= LOOK_AHEAD) {
        return direction;
    }
    double wallX = east ? PI / 2 : -PI / 2;
    double wallY = north ? 0 : PI;
    // In a corner, turning from the second wall can point the robot at the first.
    return turnFrom(wallX, gapX, turnFrom(wallY, gapY, turnFrom(wallX, gapX, direction, side), side), side);
}

private double turnFrom(double wall, double gap, double direction, int side) {
    if (gap >= LOOK_AHEAD) {
        return direction;
    }
    double least = acos(max(gap / LOOK_AHEAD, -1));
    return abs(normalRelativeAngle(direction - wall)) < least ? wall + side * least : direction;
}
