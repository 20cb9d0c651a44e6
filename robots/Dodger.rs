// Rung 5: reading the enemy. It stands still while the enemy aims, and is gone when the bullet arrives.
package ladder;
@description("Notices each shot by the enemy's energy, and steps aside.")

import std.aim;
import std.enemies;
import std.move;
import std.radar;

// Stopping from top speed takes four turns, and the enemy aims one turn before it fires.
final int BRAKING_TURNS = 5;

int side = 1;
long stopAt;

void main() {
    setColors(Color.cyan, Color.darkGray, Color.white);
    enemies.watchShots(shot -> {
        stopAt = shot.shooter.reloadedAt - BRAKING_TURNS;
    });
    while (true) {
        radar.watch();
        var enemy = enemies.nearest();
        if (enemy != null) {
            double direction = move.orbitDirection(getPosition(), enemy.position, 400, side, getBattleField());
            move.steer(direction, getTime() < stopAt || enemy.distance() < 200 ? 1 : 0);
            aim.shoot(aim.circular(enemy, 2), 2);
        }
        execute();
    }
}

void onHitRobot() {
    side = -side;
}
