// The enemy's bullets in the air, and where on each wave the bullet is likely to be.

import champion.memory;
import champion.odds;
import champion.situations;
import std.aim;
import std.enemies;
import std.waves;

// Where its bullets went, judged by a few features, by many, and by the latest alone.
private static final memory.Memory coarse = new memory.Memory(memory.COARSE, 24, 1, false);
private static final memory.Memory fine = new memory.Memory(memory.FINE, 16, 1, false);
private static final memory.Memory latest = new memory.Memory(memory.RECENT, 10, 0.6, false);
// Where this robot went, which is what a good gun learns from whether it hit or not.
private static final memory.Memory visits = new memory.Memory(memory.RECENT, 20, 0.9, true);

// How often its bullets went head-on, linearly and circularly. The first values are hunches.
private static final double[] simpleMatches = {0.6, 0.2, 0.1};
private static double bulletsSeen = 1;
private static double wavesMet = 20;
private static double wavesThatHit;
private static double lastPower = 2;

class Threat extends memory.Aimed {
    /** False for a shot that is only expected, because the enemy's gun is cool. */
    final boolean real;
    private final double[] simpleOffsets;
    private odds.Odds guesses;

    Threat(vec origin, long time, double power, situations.Situation seen, boolean real) {
        super(origin, time, power, seen);
        this.real = real;
        enemies.Enemy me = new enemies.Enemy(getName());
        me.position = seen.position;
        me.heading = seen.heading;
        me.velocity = seen.velocity;
        double linear = offset(aim.intercept(origin, me, 0, power, 0, getBattleField()));
        double circular = offset(aim.intercept(origin, me, seen.turnRate, power, 0, getBattleField()));
        simpleOffsets = new double[] {0, linear, circular};
    }

    /** The chance that the bullet is within a span. */
    double chance(waves.Span span) {
        if (guesses == null) {
            guess();
        }
        return span.isEmpty() ? 0 : guesses.between(factorOf(span.low), factorOf(span.high));
    }

    void reconsider() {
        guesses = null;
    }

    private void guess() {
        guesses = new odds.Odds();
        for (int i = 0; i < simpleOffsets.length; i++) {
            double share = simpleMatches[i] / bulletsSeen;
            guesses.add(factorOf(simpleOffsets[i]), share * share);
        }
        coarse.recall(this, guesses, 0.3);
        fine.recall(this, guesses, 0.3);
        if (hitRate() > 0.03) {
            latest.recall(this, guesses, 0.4);
        }
        if (hitRate() > 0.08) {
            visits.recall(this, guesses, min(20 * (hitRate() - 0.08), 0.6));
        }
        guesses.blur(0.1, 0.2);
        for (Shield shield : shields) {
            castShadow(shield);
        }
    }

    // No enemy bullet can be where it would have met one of ours on the way.
    private void castShadow(Shield shield) {
        vec toOrigin = origin - shield.origin;
        double along = toOrigin.dot(vec(0, 0).project(shield.heading, 1));
        double asideSq = toOrigin.dot(toOrigin) - along * along;
        for (long turn = max(time, shield.time); turn < shield.endsAt; turn++) {
            double flown = (turn - shield.time) * shield.speed;
            if (flown > along) {
                return;
            }
            // Our bullet is inside the wave's next step between these distances. NaN means that it never is.
            double enters = max(flown, along - sqrt(radius(turn + 1) ** 2 - asideSq));
            double leaves = min(flown + shield.speed, along - sqrt(radius(turn) ** 2 - asideSq));
            if (enters < leaves) {
                double first = offset(shield.origin.project(shield.heading, enters));
                double last = offset(shield.origin.project(shield.heading, leaves));
                guesses.exclude(factorOf(first), factorOf(last));
            }
        }
    }

    void learn(Bullet bullet) {
        double actual = normalRelativeAngle(bullet.getHeadingRadians() - bearing);
        coarse.learn(this, factorOf(actual));
        fine.learn(this, factorOf(actual));
        latest.learn(this, factorOf(actual));
        bulletsSeen++;
        for (int i = 0; i < simpleOffsets.length; i++) {
            simpleMatches[i] += abs(actual - simpleOffsets[i]) < 0.03 ? 1 : 0;
        }
    }
}

// One of this robot's bullets.
private class Shield {
    final Bullet bullet;
    final vec origin = getPosition();
    final long time = getTime();
    final double heading;
    final double speed;
    long endsAt;

    Shield(Bullet bullet) {
        this.bullet = bullet;
        heading = bullet.getHeadingRadians();
        speed = bullet.getVelocity();
        endsAt = time + (long) (hypot(getBattleFieldWidth(), getBattleFieldHeight()) / speed);
    }
}

private final situations.Track track = new situations.Track();
private final List<Threat> flying = new List<>();
private final List<Shield> shields = new List<>();
private final List<enemies.Shot> newShots = new List<>();
// Events come before `update`, so a point-blank bullet can hit before its wave exists. These wait for it.
private final List<Bullet> revealed = new List<>();
private Threat expected;

enemies.watchShots(shot -> newShots.add(shot));

/** The share of the enemy's shots that hit, where a hit from close by counts for less. */
double hitRate() {
    return wavesThatHit / wavesMet;
}

/** Call this first on every turn. */
void update(enemies.Enemy enemy) {
    track.add(enemy.position, getPosition(), getHeadingRadians(), getVelocity());
    for (var shot : newShots) {
        // The gun was turned on the turn before it fired.
        flying.add(new Threat(shot.origin, shot.time, shot.power, track.at(shot.time - 1), true));
        lastPower = shot.power;
    }
    newShots.clear();
    revealed.forEach(learnFrom);
    revealed.clear();
    flying.removeIf(settle);
    shields.removeIf(shield -> shield.endsAt < getTime() - 60);
    expect(enemy);
}

// A shot shows only two turns after it is aimed. The enemy's gun heat tells when to start dodging sooner.
private void expect(enemies.Enemy enemy) {
    long now = getTime();
    // Every gun starts the round with a heat of 3.
    long fires = max(max(enemy.reloadedAt, round(3 / getGunCoolingRate())), now);
    expected = null;
    if (fires <= now + 1 && flying.size() < 2 && enemy.energy > 0 && enemies.named(enemy.name) != null) {
        vec origin = enemy.position.project(enemy.heading, (fires - now) * enemy.velocity);
        expected = new Threat(origin, fires, clamp(enemy.energy, 0.1, lastPower), track.at(fires - 1), false);
    }
}

/** The waves that can still be dodged, the soonest first. */
List<Threat> incoming() {
    vec here = getPosition();
    long now = getTime();
    List<Threat> ahead = new List<>(flying);
    ahead.removeIf(threat -> threat.turnsTo(here, now) < 0);
    ahead.sort((a, b) -> Double.compare(a.turnsTo(here, now), b.turnsTo(here, now)));
    if (expected != null) {
        ahead.add(expected);
    }
    return ahead;
}

/** Takes account of a bullet that this robot fires on this turn. */
void shelterBehind(Bullet bullet) {
    shields.add(new Shield(bullet));
    reconsider();
}

private void reconsider() {
    flying.forEach(threat -> threat.reconsider());
}

private boolean settle(Threat threat) {
    if (!threat.hasPassed(getPosition(), getTime())) {
        threat.touch(getPosition(), getTime(), threat.touched);
        return false;
    }
    wavesMet++;
    if (!threat.touched.isEmpty()) {
        visits.learn(threat, threat.factorOf(threat.touched.middle()));
    }
    return true;
}

private void learnFrom(Bullet bullet) {
    for (Threat threat : flying) {
        if (threat.carries(bullet, getTime())) {
            threat.learn(bullet);
            if (bullet.getVictim() != null) {
                wavesMet++;
                wavesThatHit += min(threat.seen.distance / 450, 1);
            }
            flying.remove(threat);
            reconsider();
            return;
        }
    }
}

private void endShield(Bullet bullet) {
    for (Shield shield : shields) {
        if (shield.bullet == bullet) {
            shield.endsAt = getTime();
            reconsider();
        }
    }
}

private void onHitByBullet(HitByBulletEvent e) {
    revealed.add(e.getBullet());
}

private void onBulletHitBullet(BulletHitBulletEvent e) {
    revealed.add(e.getHitBullet());
    endShield(e.getBullet());
}

private void onBulletHit(BulletHitEvent e) {
    endShield(e.getBullet());
}

private void onPaint(Graphics2D g) {
    watch("enemy hit rate", String.format("%.1f%%", 100 * hitRate()));
    for (Threat threat : flying) {
        double radius = threat.radius(getTime());
        g.setColor(Color.gray);
        g.drawCircle(threat.origin, radius);
        // The likelier the bullet is to be at a point, the larger and redder its dot.
        for (double factor = -1; factor < 1.01; factor += 0.05) {
            waves.Span slice = new waves.Span();
            slice.include(threat.direction(factor - 0.025) - threat.bearing);
            slice.include(threat.direction(factor + 0.025) - threat.bearing);
            float danger = min(4 * sqrt(threat.chance(slice)), 1);
            g.setColor(Color.getHSBColor((1 - danger) / 3, 1, 1));
            g.fillCircle(threat.origin.project(threat.direction(factor), radius), 1 + 4 * danger);
        }
    }
}
