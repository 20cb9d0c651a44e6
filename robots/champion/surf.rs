// Tries each way of moving against the next two waves, turn by turn, and takes the safest.

import champion.threats;
import std.enemies;
import std.move;
import std.waves;

private final double PREFERRED_DISTANCE = 750;
// Turns to look ahead when nothing is in the air, and at most.
private final int QUIET_HORIZON = 20;
private final int LONGEST_HORIZON = 70;

private class Plan {
    final int side;
    final double throttle;
    /** How sharply it slants away from a close enemy. */
    final double retreat;

    Plan(int side, double throttle, double retreat) {
        this.side = side;
        this.throttle = throttle;
        this.retreat = retreat;
    }

    double direction(move.Motion me, vec centre) {
        vec here = me.position();
        double outwards = retreat * (1 - here.distance(centre) / PREFERRED_DISTANCE);
        return move.smooth(here, centre.angleTo(here) + side * (PI / 2 - max(outwards, -0.3)), side, me.field);
    }
}

// A possible future.
private class Path {
    final move.Motion me;
    final move.Motion foe;
    long time;
    /** Adds up how near the enemy is, and the walls that are hit. */
    double discomfort;
    int steps;

    Path(move.Motion me, move.Motion foe, long time) {
        this.me = me;
        this.foe = foe;
        this.time = time;
    }

    Path branch() {
        return new Path(me.copy(), charging ? foe.copy() : foe, time);
    }

    void advance(Plan plan, threats.Threat threat) {
        me.steer(plan.direction(me, centreFor(threat, foe)), plan.throttle);
        if (charging) {
            foe.steer(atan2(me.x - foe.x, me.y - foe.y), foePace);
        }
        double dx = me.x - foe.x;
        double dy = me.y - foe.y;
        discomfort += 10_000 / max(dx * dx + dy * dy, 1600) + (me.hitWall ? 0.5 : 0);
        steps++;
        time++;
    }

    double crowding() {
        return discomfort / max(steps, 1);
    }
}

// Each comes clockwise and anticlockwise. A dash gives up no angle for distance, and an escape nearly all of it.
private final Plan[] orbits = {new Plan(1, 1, 0.8), new Plan(-1, 1, 0.8)};
private final Plan[] halts = {new Plan(1, 0, 0.8), new Plan(-1, 0, 0.8)};
private final Plan[] dashes = {new Plan(1, 1, 0), new Plan(-1, 1, 0)};
private final Plan[] escapes = {new Plan(1, 1, 1.7), new Plan(-1, 1, 1.7)};

private Plan current = orbits[0];
// How fast the enemy has lately been driving straight at this robot.
private static double approach;
private boolean charging;
private double foePace;

/** Gives this turn's driving orders, and tells where they lead. */
vec dodge(enemies.Enemy enemy) {
    boolean alive = enemies.named(enemy.name) != null;
    double closing = alive ? -enemy.velocity * cos(enemy.heading - enemy.direction()) : 0;
    approach += 0.05 * (closing - approach);
    charging = alive && approach > 2.5 && enemy.distance() < 350;
    foePace = clamp(max(abs(enemy.velocity), approach + 2) / Rules.MAX_VELOCITY, 0, 1);

    move.Motion foe = new move.Motion(enemy.position, enemy.heading, enemy.velocity, getBattleField());
    Path start = new Path(move.now(), foe, getTime());
    List<threats.Threat> incoming = threats.incoming();
    // The current plan goes first: it is usually still the best, which lets the others be dropped early.
    List<Plan> plans = plansAfter(current);
    for (Plan plan : charging ? escapes : dashes) {
        plans.add(plan == current ? 0 : plans.size(), plan);
    }
    double least = Double.POSITIVE_INFINITY;
    for (Plan plan : plans) {
        Path path = start.branch();
        double danger = incoming.isEmpty() ? quietDanger(path, plan) : danger(path, plan, incoming, 0, least);
        if (danger < least) {
            least = danger;
            current = plan;
        }
    }
    double direction = current.direction(start.me, centreFor(incoming.isEmpty() ? null : incoming[0], start.foe));
    move.steer(direction, current.throttle);
    start.me.steer(direction, current.throttle);
    return start.me.position();
}

private List<Plan> plansAfter(Plan last) {
    List<Plan> plans = List.of(orbits[0], orbits[1], halts[last.side > 0 ? 0 : 1]);
    if (plans.remove(last)) {
        plans.add(0, last);
    }
    return plans;
}

private vec centreFor(threats.Threat threat, move.Motion foe) {
    return threat == null || charging ? foe.position() : threat.origin;
}

private double quietDanger(Path path, Plan plan) {
    for (int i = 0; i < QUIET_HORIZON; i++) {
        path.advance(plan, null);
    }
    return path.crowding();
}

// The danger of following a plan through one wave, and then the best plan through the next.
// It gives up once the danger passes `limit`.
private double danger(Path path, Plan plan, List<threats.Threat> incoming, int index, double limit) {
    threats.Threat threat = incoming[index];
    waves.Span span = threat.touched.copy();
    Path onward = null;
    while (!threat.hasPassed(path.me.position(), path.time) && path.steps < LONGEST_HORIZON) {
        double turnsLeft = threat.turnsTo(path.me.position(), path.time);
        if (turnsLeft < 4) {
            threat.touch(path.me.position(), path.time, span);
        }
        if (turnsLeft < 0 && onward == null) {
            onward = path.branch();
        }
        path.advance(plan, threat);
    }
    if (span.isEmpty()) {
        span.include(threat.offset(path.me.position()) - 0.02);
        span.include(span.low + 0.04);
    }
    double weight = Rules.getBulletDamage(threat.power) * (index == 0 ? 1 : 0.6) * (threat.real ? 1 : 0.5);
    double crowding = path.crowding();
    // Nearness makes this wave's danger worse, and is a danger of its own: the next shots are harder to dodge.
    double danger = weight * (threat.chance(span) + 0.001) * crowding * sqrt(20 * crowding);
    danger += (charging ? 1.5 : 0.6) * crowding * crowding;
    if (index > 0 || incoming.size() < 2 || danger >= limit) {
        return danger;
    }
    double least = limit - danger;
    for (Plan next : plansAfter(plan)) {
        least = min(least, danger((onward == null ? path : onward).branch(), next, incoming, 1, least));
    }
    // Adding the two back together could round to just under the limit.
    return least < limit - danger ? danger + least : limit;
}
