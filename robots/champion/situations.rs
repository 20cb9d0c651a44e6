// Describes a target as a shooter sees it. Champion's gun looks at the enemy this way, and its movement at itself.

private final int REMEMBERED = 10;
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
    double sinceSpeedChange;
    /** How far it has come in the last few turns, as the crow flies, where 1 is the most possible. */
    double recentRun;

    /** The angle that the target can orbit before it meets a wall. */
    double room(int way) {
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
            now.sinceSpeedChange = abs(now.speedChange) < 0.5 ? before.sinceSpeedChange + 1 : 0;
            now.recentRun = position.distance(past.getFirst().position) / (REMEMBERED * Rules.MAX_VELOCITY);
        }
        past.add(now);
        if (past.size() > REMEMBERED) {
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
