// Rung 4: the standard library. It does what Scout does, but keeps off the walls and allows for curves.
package ladder;
@description("Orbits the nearest enemy and aims along its curve.")

import std.aim;
import std.enemies;
import std.move;
import std.radar;

int side = 1;

void main() {
    while (true) {
        radar.watch();
        var enemy = enemies.nearest();
        if (enemy != null) {
            move.orbit(enemy.position, 300, side);
            aim.shoot(aim.circular(enemy, 2), 2);
        }
        execute();
    }
}

void onHitByBullet() {
    side = -side;
}
