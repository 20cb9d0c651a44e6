// Works out where to shoot, and turns the gun there. Nothing here takes a turn.

import std.enemies;
import std.waves;

// The gun counts as aimed when it is this close, which is a robot's half width at 600 pixels.
private final double TOLERANCE = 0.03;
private final int FACTORS = 31;
private final int RANGES = 3;
private final int SPEEDS = 3;
private final int TRENDS = 3;
// Each wave fades the earlier ones a little, so that the gun follows an enemy that changes its ways.
private final double MEMORY = 0.998;

/** Turns the gun the short way to a direction, whatever the body does. */
void turnTo(double direction) {
    setAdjustGunForRobotTurn(true);
    setTurnGunRightRadians(normalRelativeAngle(direction - getGunHeadingRadians()));
}

/** Turns the gun to a direction and fires if it points there already, but never with the last energy. */
boolean shoot(double direction, double power) {
    turnTo(direction);
    return abs(getGunTurnRemainingRadians()) < TOLERANCE && getEnergy() > power && setFireBullet(power) != null;
}

/** The direction that hits an enemy that stays where it is. */
double headOn(enemies.Enemy enemy) {
    return enemy.direction();
}

/** The direction that hits an enemy that keeps its velocity and heading. */
double linear(enemies.Enemy enemy, double power) {
    return getPosition().angleTo(intercept(getPosition(), enemy, 0, power, enemy.age(), getBattleField()));
}

/** The direction that hits an enemy that keeps its velocity and goes on turning as it does. */
double circular(enemies.Enemy enemy, double power) {
    return getPosition().angleTo(intercept(getPosition(), enemy, enemy.turnRate, power, enemy.age(), getBattleField()));
}

/** Where a bullet fired `delay` turns after the last sighting meets an enemy that turns steadily. Walls stop it. */
vec intercept(vec from, enemies.Enemy enemy, double turnRate, double power, long delay, rect field) {
    rect reachable = field.inset(17.9);
    double speed = Rules.getBulletSpeed(legal(power));
    double heading = enemy.heading;
    vec place = enemy.position;
    // Bullets move before robots do, so the bullet is a step ahead.
    for (double flown = (1 - delay) * speed; flown < from.distance(place); flown += speed) {
        heading += turnRate;
        vec next = place.project(heading, enemy.velocity);
        if (!reachable.contains(next)) {
            break;
        }
        place = next;
    }
    return place;
}

private double legal(double power) {
    return clamp(power, Rules.MIN_BULLET_POWER, Rules.MAX_BULLET_POWER);
}

private class Question extends waves.Wave {
    final enemies.Enemy target;
    final double[] visits;

    Question(enemies.Enemy target, double power, int side, double[] visits) {
        super(getPosition(), getTime(), power, target.direction(), side);
        this.target = target;
        this.visits = visits;
    }
}

// For each enemy and situation, how often each guess factor would have hit.
private static final Map<string, double[][]> visitsByEnemy = new Map<>();
private final List<Question> questions = new List<>();
private int lastSide = 1;

/** The direction that would have hit most often in like situations. It learns by being called every turn. */
double guessFactor(enemies.Enemy enemy, double power) {
    questions.removeIf(settle);
    double lateral = waves.lateralVelocity(getPosition(), enemy.position, enemy.heading, enemy.velocity);
    if (lateral != 0) {
        lastSide = lateral < 0 ? -1 : 1;
    }
    double[][] table = visitsByEnemy.computeIfAbsent(enemy.name, name -> new double[RANGES * SPEEDS * TRENDS][FACTORS]);
    Question question = new Question(enemy, legal(power), lastSide, table[situation(enemy, lateral)]);
    questions.add(question);

    int best = FACTORS / 2;
    for (int i = 0; i < FACTORS; i++) {
        if (question.visits[i] > question.visits[best]) {
            best = i;
        }
    }
    return question.direction(factorAt(best));
}

private int situation(enemies.Enemy enemy, double lateral) {
    int range = min((int) (enemy.distance() / 250), RANGES - 1);
    int speed = min((int) (abs(lateral) / 3), SPEEDS - 1);
    int trend = 1 + (int) signum(abs(enemy.velocity) - abs(enemy.velocity - enemy.acceleration));
    return (range * SPEEDS + speed) * TRENDS + trend;
}

private double factorAt(int index) {
    return 2.0 * index / (FACTORS - 1) - 1;
}

// Learns from a wave that has reached its target, and tells whether it is finished with.
private boolean settle(Question question) {
    enemies.Enemy target = question.target;
    if (question.turnsTo(target.position, target.seenAt) > 1) {
        return enemies.named(target.name) == null;
    }
    double hit = question.factor(target.position);
    double width = 18 / question.origin.distance(target.position) / question.escapeAngle;
    for (int i = 0; i < FACTORS; i++) {
        double miss = (factorAt(i) - hit) / width;
        question.visits[i] = question.visits[i] * MEMORY + 1 / (1 + miss * miss);
    }
    return true;
}
