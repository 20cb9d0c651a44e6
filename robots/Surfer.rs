// Rung 7: wave surfing. It learns where the enemy aims, and tries out its moves before it makes them.
package ladder;
@description("Drives to the part of each wave where it has been hit least.")

import std.aim;
import std.enemies;
import std.move;
import std.radar;
import std.waves;

final double RADIUS = 500;
final int REMEMBERED_HITS = 12;

// The guess factors of the latest hits, by this robot's speed when the enemy aimed. Head-on is the first guess.
static List<double>[] hitsBySpeed = {List.of(0.0), List.of(0.0), List.of(0.0)};

class Threat extends waves.Wave {
    final List<double> hits;

    Threat(enemies.Shot shot, move.Motion me, int side) {
        super(shot.origin, shot.time, shot.power, shot.origin.angleTo(me.position()), side);
        hits = hitsBySpeed[(int) (abs(me.velocity) / 3)];
    }
}

List<Threat> threats = new List<>();
// This robot on the last turn, and on the one before, when a shot that shows now was aimed.
move.Motion last = move.now();
move.Motion beforeLast = last;
int side = 1;

void main() {
    setColors(Color.blue, Color.darkGray, Color.white);
    enemies.watchShots(addThreat);
    while (true) {
        radar.watch();
        var enemy = enemies.nearest();
        if (enemy != null) {
            surf(enemy);
            double power = min(2, getEnergy() / 10);
            aim.shoot(aim.guessFactor(enemy, power), power);
        }
        beforeLast = last;
        last = move.now();
        execute();
    }
}

void addThreat(enemies.Shot shot) {
    double lateral = waves.lateralVelocity(shot.origin, beforeLast.position(), beforeLast.heading, beforeLast.velocity);
    threats.add(new Threat(shot, beforeLast, lateral < 0 ? -1 : 1));
}

void surf(enemies.Enemy enemy) {
    threats.removeIf(threat -> threat.turnsTo(getPosition(), getTime()) < -4);
    for (Threat threat : threats) {
        if (threat.turnsTo(getPosition(), getTime()) > 1) {
            side = danger(threat, -side) < danger(threat, side) ? -side : side;
            move.orbit(threat.origin, RADIUS, side);
            return;
        }
    }
    move.orbit(enemy.position, RADIUS, side);
}

// Plays the orbit forward until the wave arrives, and sees how near that is to earlier hits.
double danger(Threat threat, int way) {
    move.Motion me = move.now();
    for (long turn = getTime(); threat.turnsTo(me.position(), turn) > 1; turn++) {
        me.steer(move.orbitDirection(me.position(), threat.origin, RADIUS, way, me.field), 1);
    }
    double factor = threat.factor(me.position());
    double sum = 0;
    for (double hit : threat.hits) {
        sum += 1 / (0.01 + (factor - hit) ** 2);
    }
    return sum / threat.origin.distance(me.position());
}

void onHitByBullet(HitByBulletEvent e) {
    for (Threat threat : threats) {
        if (threat.carries(e.getBullet(), e.getTime())) {
            threat.hits.add(threat.factor(e.getBullet().getPosition()));
            if (threat.hits.size() > REMEMBERED_HITS) {
                threat.hits.removeFirst();
            }
        }
    }
}
