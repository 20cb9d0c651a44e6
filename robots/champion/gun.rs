// Three ways to aim compete, and the one that would have hit most often lately gets the gun.

import champion.memory;
import champion.odds;
import champion.situations;
import champion.threats;
import std.aim;
import std.enemies;

// Learns from a wave on every turn: the best view of an enemy whose habits do not change.
private static final memory.Memory habits = new memory.Memory(memory.HABITS, 100, 1, true);
// Learns from real shots only, and favours the latest: for an enemy that reacts to being shot at.
private static final memory.Memory reactions = new memory.Memory(memory.REACTIONS, 16, 0.85, true);

// Recent hits by each of those, and by circular aim, which needs no learning and so gets a start.
private static final double[] scores = {0, 0, 0.5};
private static double shots = 2;
private static double hits = 1;

private class Probe extends memory.Aimed {
    /** The offset that each way of aiming chose, if the gun was about to fire. */
    double[] choices;
    boolean real;

    Probe(situations.Situation seen, double power) {
        super(seen.shooter, seen.time + 1, power, seen);
    }
}

private final situations.Track track = new situations.Track();
private final List<Probe> probes = new List<>();
private Probe aimed;

/** Fires the shot that was aimed last turn, if it can, and aims another from where this robot will be `next`. */
Bullet attack(enemies.Enemy enemy, vec next) {
    if (enemies.named(enemy.name) == null) {
        return null;
    }
    Bullet bullet = fireIfAimed(enemy);
    probes.removeIf(probe -> settle(probe, enemy));

    Probe probe = new Probe(track.add(next, enemy.position, enemy.heading, enemy.velocity), choosePower(enemy));
    probes.add(probe);
    aimed = null;
    double offset = 0;
    if (getGunHeat() < 2.5 * getGunCoolingRate()) {
        aimed = probe;
        probe.choices = choose(probe, enemy);
        offset = enemy.energy == 0 ? 0 : probe.choices[bestWay()];
    }
    aim.turnTo(probe.bearing + offset);
    return bullet;
}

// Habits are the safest bet, so another way has to lead by more than luck would give it.
private int bestWay() {
    int other = scores[1] > scores[2] ? 1 : 2;
    return scores[other] > scores[0] + 0.5 * sqrt(scores[0]) ? other : 0;
}

private Bullet fireIfAimed(enemies.Enemy enemy) {
    if (aimed == null || abs(getGunTurnRemainingRadians()) > 9 / enemy.distance() || getEnergy() < aimed.power + 0.1) {
        return null;
    }
    Bullet bullet = setFireBullet(aimed.power);
    aimed.real = bullet != null;
    return bullet;
}

private double[] choose(Probe probe, enemies.Enemy enemy) {
    vec meeting = aim.intercept(probe.origin, enemy, enemy.turnRate, probe.power, enemy.age() + 1, getBattleField());
    return new double[] {likeliest(habits, probe), likeliest(reactions, probe), probe.offset(meeting)};
}

private double likeliest(memory.Memory past, Probe probe) {
    odds.Odds guesses = new odds.Odds();
    past.recall(probe, guesses, 1);
    double halfWidth = 18 / probe.seen.distance / probe.escapeAngle;
    guesses.blur(0.7 * halfWidth, 0);
    return probe.side * probe.escapeAngle * guesses.peak(0.8 * halfWidth);
}

// Follows a wave across the enemy, and tells whether it is finished with.
private boolean settle(Probe probe, enemies.Enemy enemy) {
    if (probe.turnsTo(enemy.position, getTime()) > 4) {
        return false;
    }
    if (!probe.hasPassed(enemy.position, getTime())) {
        probe.touch(enemy.position, getTime(), probe.touched);
        return false;
    }
    if (!probe.touched.isEmpty()) {
        double factor = probe.factorOf(probe.touched.middle());
        habits.learn(probe, factor);
        if (probe.real) {
            reactions.learn(probe, factor);
            for (int way = 0; way < scores.length; way++) {
                scores[way] = 0.998 * scores[way] + (probe.touched.contains(probe.choices[way]) ? 1 : 0);
            }
        }
    }
    return true;
}

private double choosePower(enemies.Enemy enemy) {
    double distance = enemy.distance();
    double power = 1.95;
    // A hit returns three times its power, so from one hit in three the strongest shot costs nothing.
    if (distance < 140 || hits / shots > 0.3) {
        power = Rules.MAX_BULLET_POWER;
    } else if (threats.hitRate() > 0.06 && hits / shots < 0.17 && distance > 300) {
        // Between good dodgers most shots miss, and the round goes to whoever has energy left.
        power = min(1.65, getEnergy() / 35);
    }
    if (distance >= 140) {
        power = min(power, getEnergy() / 10);
    }
    double lethal = enemy.energy <= 4 ? enemy.energy / 4 : (enemy.energy + 2) / 6;
    return max(min(min(power, lethal + 0.001), getEnergy() - 0.11), Rules.MIN_BULLET_POWER);
}

private void onBulletHit() {
    hits++;
    shots++;
}

private void onBulletMissed() {
    shots++;
}
