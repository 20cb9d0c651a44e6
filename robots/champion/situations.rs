// Describes a target as a shooter sees it. Champion's gun looks at the enemy this way, and its movement at itself.

import std.waves;

private final rect reachable = getBattleField().inset(17.9);

class Situation {
    long time;
    vec shooter;
    vec position;
    double heading;
    double velocity;
    double turnRate;
    double bearing;
    double distance;
    /** 1 if the target last went clockwise round the shooter, or -1. */
    int side;
    double lateralSpeed;
    double closingSpeed;
    double speedChange;
    double sinceReversing;
    double sinceSpeedChanged;
    /** How far it has come, as the crow flies, in the last 8 and the last 24 turns. */
    double shortRun;
    double longRun;

    /** Numbers from about 0 to 1, each times its weight. A weight of 0 leaves the number out. */
    double[] point(waves.Wave wave, double[] weights) {
        double flight = distance / wave.speed;
        double[] features = {
            min(flight / 60, 1.3),
            lateralSpeed / 8,
            closingSpeed / 16,
            clamp(speedChange, -1.5, 1) / 2.5,
            min(room(side) / wave.escapeAngle, 1.3) / 1.3,
            min(room(-side) / wave.escapeAngle, 1),
            1 - 1 / (1 + 2 * sinceReversing / flight),
            1 - 1 / (1 + 2 * sinceSpeedChanged / flight),
            shortRun / 64,
            longRun / 192,
            clamp(side * turnRate * 7, -0.5, 0.5),
            sqrt(getRoundNum() + min(time / 1000.0, 1)) / 6
        };
        double[] point = new double[dimensions(weights)];
        int axis = 0;
        for (int i = 0; i < features.length; i++) {
            if (weights[i] != 0) {
                point[axis++] = features[i] * weights[i];
            }
        }
        return point;
    }

    // The angle that the target can orbit before it meets a wall.
    private double room(int way) {
        double north = roomBefore(0, reachable.y + reachable.height - shooter.y, way);
        double east = roomBefore(PI / 2, reachable.x + reachable.width - shooter.x, way);
        double south = roomBefore(PI, shooter.y - reachable.y, way);
        double west = roomBefore(-PI / 2, shooter.x - reachable.x, way);
        return min(min(north, east), min(south, west));
    }

    private double roomBefore(double wall, double gap, int way) {
        return gap >= distance ? PI : max(normalAbsoluteAngle(way * (wall - bearing)) - acos(gap / distance), 0);
    }
}

int dimensions(double[] weights) {
    int count = 0;
    for (double weight : weights) {
        count += weight != 0 ? 1 : 0;
    }
    return count;
}

/** One robot's situations through a round. */
class Track {
    private final List<Situation> past = new List<>();

    Situation add(vec shooter, vec position, double heading, double velocity) {
        Situation now = new Situation();
        now.time = getTime();
        now.shooter = shooter;
        now.position = position;
        now.heading = heading;
        now.velocity = velocity;
        now.bearing = shooter.angleTo(position);
        now.distance = max(shooter.distance(position), 1);
        double lateral = velocity * sin(heading - now.bearing);
        now.lateralSpeed = abs(lateral);
        now.closingSpeed = -velocity * cos(heading - now.bearing);
        now.side = lateral < 0 ? -1 : 1;
        if (!past.isEmpty()) {
            Situation before = past.getLast();
            if (now.lateralSpeed < 0.01) {
                now.side = before.side;
            }
            now.turnRate = normalRelativeAngle(heading - before.heading) / max(now.time - before.time, 1);
            now.speedChange = abs(velocity) - abs(before.velocity);
            now.sinceReversing = now.side == before.side ? before.sinceReversing + 1 : 0;
            now.sinceSpeedChanged = abs(now.speedChange) < 0.5 ? before.sinceSpeedChanged + 1 : 0;
            now.shortRun = position.distance(past[max(past.size() - 8, 0)].position);
            now.longRun = position.distance(past[max(past.size() - 24, 0)].position);
        }
        past.add(now);
        if (past.size() > 32) {
            past.removeFirst();
        }
        return now;
    }

    /** The last situation that is no later than `time`, or else the oldest. */
    Situation at(long time) {
        int index = past.size() - 1;
        while (index > 0 && past[index].time > time) {
            index--;
        }
        return past[index];
    }
}
