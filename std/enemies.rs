// What is known of the other robots, and when they shoot. Importing it is enough: its handlers do the rest.

// A shot further back than this cannot be placed well enough to dodge.
private final int LONGEST_GAP = 3;
private final double ROUNDING = 0.001;
// Robocode takes this from every robot, each turn, once nobody has been hurt for a long time.
private final double IDLE_DRAIN = 0.1;

/** A living opponent, as it was last seen. The same object is kept up to date all round. */
class Enemy {
    final string name;
    vec position;
    double heading;
    double velocity;
    double energy;
    /** Radians per turn, clockwise. */
    double turnRate;
    /** The change in velocity per turn. */
    double acceleration;
    /** The turn of the last sighting, or -1. */
    long seenAt = -1;
    /** The first turn on which it can fire again, judging by the shots that were noticed. */
    long reloadedAt;
    private boolean draining;

    Enemy(string name) {
        this.name = name;
    }

    /** From this robot to where the enemy was last seen. */
    double distance() {
        return getPosition().distance(position);
    }

    /** From this robot to where the enemy was last seen, clockwise from north. */
    double direction() {
        return getPosition().angleTo(position);
    }

    /** Turns since it was seen. */
    long age() {
        return getTime() - seenAt;
    }

    /** Takes in a sighting, and gives the shot that it reveals, or null. */
    Shot update(Sighting seen) {
        long gap = seen.time - seenAt;
        Shot shot = null;
        if (seenAt >= 0) {
            turnRate = normalRelativeAngle(seen.heading - heading) / gap;
            acceleration = (seen.velocity - velocity) / gap;
            double power = gap <= LONGEST_GAP ? powerSpent(seen) : 0;
            if (power > 0) {
                vec origin = gap == 1 ? position : seen.position.project(seen.heading, -seen.velocity);
                shot = new Shot(this, origin, power, seen.time - 1);
                reloadedAt = shot.time + (long) ceil(Rules.getGunHeat(power) / getGunCoolingRate() - ROUNDING);
            }
        }
        position = seen.position;
        heading = seen.heading;
        velocity = seen.velocity;
        energy = seen.energy;
        seenAt = seen.time;
        return shot;
    }

    // Bullets are invisible, but each costs its power in energy. Other losses have to be ruled out.
    private double powerSpent(Sighting seen) {
        double loss = energy - seen.energy;
        boolean gunIsHot = seen.time <= reloadedAt;
        if (loss < ROUNDING) {
            draining = false;
        } else if (gunIsHot && abs(loss - IDLE_DRAIN) < ROUNDING) {
            draining = true;
        }
        if (draining) {
            loss -= IDLE_DRAIN;
        }
        if (seen.velocity == 0 && velocity != 0 && !getBattleField().inset(18 + ROUNDING).contains(seen.position)) {
            loss = gunIsHot ? 0 : withoutWallDamage(loss);
        }
        boolean fits = loss > Rules.MIN_BULLET_POWER - ROUNDING && loss < Rules.MAX_BULLET_POWER + ROUNDING;
        return fits ? clamp(loss, Rules.MIN_BULLET_POWER, Rules.MAX_BULLET_POWER) : 0;
    }

    // Its speed at the wall was not seen: it may have sped up, held on or braked.
    private double withoutWallDamage(double loss) {
        double speed = abs(velocity);
        double hardest = Rules.getWallHitDamage(min(speed + Rules.ACCELERATION, Rules.MAX_VELOCITY));
        double steady = Rules.getWallHitDamage(speed);
        double softest = Rules.getWallHitDamage(max(speed - Rules.DECELERATION, 0));
        return abs(loss - steady) < ROUNDING || abs(loss - softest) < ROUNDING ? 0 : loss - hardest;
    }
}

/** One look at a robot. It can be sent to teammates, who pass it to `record`. */
class Sighting {
    string name;
    long time;
    vec position;
    double heading;
    double velocity;
    double energy;

    Sighting(ScannedRobotEvent e) {
        name = e.getName();
        time = e.getTime();
        position = e.getPosition();
        heading = e.getHeadingRadians();
        velocity = e.getVelocity();
        energy = e.getEnergy();
    }
}

/** A bullet that an enemy fired, in an unknown direction. */
class Shot {
    final Enemy shooter;
    final vec origin;
    final double power;
    /** The turn on which the shooter stood at `origin` and gave the order. */
    final long time;

    Shot(Enemy shooter, vec origin, double power, long time) {
        this.shooter = shooter;
        this.origin = origin;
        this.power = power;
        this.time = time;
    }
}

private final Map<string, Enemy> living = new Map<>();
// The dead, and teammates who have sent a message.
private final List<string> ignored = new List<>();
private final List<func(Shot)> listeners = new List<>();

/** How many living enemies have been seen this round. Teammates and sentries do not count. */
int count() {
    return living.size();
}

/** A new list of them, the nearest first. */
List<Enemy> all() {
    vec here = getPosition();
    List<Enemy> sorted = living.values();
    sorted.sort((a, b) -> Double.compare(here.distanceSq(a.position), here.distanceSq(b.position)));
    return sorted;
}

/** The nearest enemy, or null if none has been seen. */
Enemy nearest() {
    return nearest(0);
}

/** The enemy that has `rank` others nearer than itself, or null. */
Enemy nearest(int rank) {
    return rank >= 0 && rank < count() ? all()[rank] : null;
}

/** The living enemy with this name, or null. */
Enemy named(string name) {
    return living[name];
}

/** Calls `listener` for each enemy shot that is noticed in the rest of this round. */
void watchShots(func(Shot) listener) {
    listeners.add(listener);
}

/** Takes in a sighting, unless a newer one is known. This robot's own scans are recorded without it. */
void record(Sighting seen) {
    if (seen.name == getName() || isTeammate(seen.name) || ignored.contains(seen.name)) {
        return;
    }
    Enemy enemy = living.computeIfAbsent(seen.name, name -> new Enemy(name));
    Shot shot = seen.time > enemy.seenAt ? enemy.update(seen) : null;
    if (shot != null) {
        for (var listener : listeners) {
            listener(shot);
        }
    }
}

private void addEnergy(string name, double change) {
    Enemy enemy = living[name];
    if (enemy != null) {
        enemy.energy = max(enemy.energy + change, 0);
    }
}

private void onScannedRobot(ScannedRobotEvent e) {
    if (!e.isSentryRobot()) {
        record(new Sighting(e));
    }
}

private void onBulletHit(BulletHitEvent e) {
    addEnergy(e.getName(), -Rules.getBulletDamage(e.getBullet().getPower()));
}

private void onHitByBullet(HitByBulletEvent e) {
    addEnergy(e.getName(), Rules.getBulletHitBonus(e.getPower()));
}

private void onHitRobot(HitRobotEvent e) {
    addEnergy(e.getName(), -Rules.ROBOT_HIT_DAMAGE);
}

private void onRobotDeath(RobotDeathEvent e) {
    ignore(e.getName());
}

// In Robocode 1.9.3.9 `isTeammate` does not know every teammate by the name that scans give it.
private void onMessageReceived(MessageEvent e) {
    ignore(e.getSender());
}

private void ignore(string name) {
    if (!ignored.contains(name)) {
        living.remove(name);
        ignored.add(name);
    }
}
