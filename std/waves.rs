// A wave is a bullet of unknown direction: a circle that grows from where it was fired.
// Guns use waves to learn which direction would have hit, and movements to learn where not to be.

private final double HALF_WIDTH = 18;

/** A range of offsets: radians clockwise from a wave's `bearing`. It starts empty. */
class Span {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    void include(double offset) {
        low = min(low, offset);
        high = max(high, offset);
    }

    boolean isEmpty() {
        return low > high;
    }

    boolean contains(double offset) {
        return low <= offset && offset <= high;
    }

    double middle() {
        return (low + high) / 2;
    }

    Span copy() {
        Span twin = new Span();
        twin.low = low;
        twin.high = high;
        return twin;
    }
}

class Wave {
    final vec origin;
    /** The turn on which the order to fire was given. */
    final long time;
    final double power;
    final double speed;
    /** The direction of the target when the gun was aimed. */
    final double bearing;
    /** 1 if the target was going clockwise round the origin, or -1. */
    final int side;
    /** The furthest that the target can get from `bearing` before the wave reaches it. */
    final double escapeAngle;

    Wave(vec origin, long time, double power, double bearing, int side) {
        this.origin = origin;
        this.time = time;
        this.power = power;
        this.bearing = bearing;
        this.side = side;
        speed = Rules.getBulletSpeed(power);
        escapeAngle = asin(Rules.MAX_VELOCITY / speed);
    }

    /** How far the bullet has flown by a turn. */
    double radius(long turn) {
        return (turn - time) * speed;
    }

    /** Turns until the wave reaches a point; negative once it has. */
    double turnsTo(vec point, long turn) {
        return (origin.distance(point) - radius(turn)) / speed;
    }

    /** Whether the wave is wholly beyond a robot, and can no longer hit it. */
    boolean hasPassed(vec robot, long turn) {
        double farX = abs(robot.x - origin.x) + HALF_WIDTH;
        double farY = abs(robot.y - origin.y) + HALF_WIDTH;
        double flown = radius(turn);
        return flown > 0 && flown * flown > farX * farX + farY * farY;
    }

    /** Radians clockwise from `bearing` to a point. */
    double offset(vec point) {
        return normalRelativeAngle(origin.angleTo(point) - bearing);
    }

    /** A point's guess factor: 0 if the target stayed put, 1 if it fled onwards, -1 if it fled back. */
    double factor(vec point) {
        return clamp(side * offset(point) / escapeAngle, -1, 1);
    }

    /** The direction to fire in for a guess factor. */
    double direction(double factor) {
        return bearing + side * factor * escapeAngle;
    }

    /** Whether this is the wave of a bullet that hit something on `turn`. */
    boolean carries(Bullet bullet, long turn) {
        // Robocode reports some hits at the start of the bullet's last step, and some at its end.
        double lead = origin.distance(bullet.getPosition()) - radius(turn);
        return abs(bullet.getPower() - power) < 0.11 && abs(lead + speed / 2) < 2 * speed;
    }

    /** Widens `span` by exactly the offsets at which the bullet's next step hits a robot that is here on `turn`. */
    void touch(vec robot, long turn, Span span) {
        double inner = radius(turn);
        double outer = inner + speed;
        double x = robot.x - origin.x;
        double y = robot.y - origin.y;
        double nearX = max(abs(x) - HALF_WIDTH, 0);
        double nearY = max(abs(y) - HALF_WIDTH, 0);
        if (inner < 0 || nearX * nearX + nearY * nearY > outer * outer) {
            return;
        }
        // The extremes are corners of the robot's box within the step, or where its sides cross either circle.
        for (int i = -1; i <= 1; i += 2) {
            double sideX = x + i * HALF_WIDTH;
            double sideY = y + i * HALF_WIDTH;
            for (int j = -1; j <= 1; j += 2) {
                double cornerY = y + j * HALF_WIDTH;
                double squared = sideX * sideX + cornerY * cornerY;
                if (squared >= inner * inner && squared <= outer * outer) {
                    include(span, sideX, cornerY);
                }
                double circle = j < 0 ? inner * inner : outer * outer;
                // A side that misses the circle gives NaN, which fails every comparison.
                double crossY = sqrt(circle - sideX * sideX);
                double crossX = sqrt(circle - sideY * sideY);
                if (abs(crossY - abs(y)) <= HALF_WIDTH) {
                    include(span, sideX, copySign(crossY, y));
                    if (crossY + abs(y) <= HALF_WIDTH) {
                        include(span, sideX, -copySign(crossY, y));
                    }
                }
                if (abs(crossX - abs(x)) <= HALF_WIDTH) {
                    include(span, copySign(crossX, x), sideY);
                    if (crossX + abs(x) <= HALF_WIDTH) {
                        include(span, -copySign(crossX, x), sideY);
                    }
                }
            }
        }
    }

    private void include(Span span, double dx, double dy) {
        span.include(normalRelativeAngle(atan2(dx, dy) - bearing));
    }
}

/** The part of a robot's velocity that takes it clockwise round `centre`. */
double lateralVelocity(vec centre, vec robot, double heading, double velocity) {
    return velocity * sin(heading - centre.angleTo(robot));
}
