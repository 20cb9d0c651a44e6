// Rung 4: the standard library. Scout in fewer lines, which also keep off the walls and allow for curves.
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
            // Turning back now and then spoils the aim of a gun that leads its target.
            side = random() < 0.08 ? -side : side;
            move.orbit(enemy.position, 300, side);
            aim.shoot(aim.circular(enemy, 2), 2);
        }
        execute();
    }
}
