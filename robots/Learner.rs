// Rung 6: statistics. Its gun learns where the enemy tends to go, and its own path is left to chance.
package ladder;
@description("Aims by guess factors, and reverses at random.")

import std.aim;
import std.enemies;
import std.move;
import std.radar;

int side = 1;

void main() {
    setColors(Color.magenta, Color.darkGray, Color.white);
    while (true) {
        radar.watch();
        var enemy = enemies.nearest();
        if (enemy != null) {
            // About one reversal in each bullet's flight spreads the robot over every place it can reach.
            double flightTurns = enemy.distance() / Rules.getBulletSpeed(2);
            if (random() < 1.2 / flightTurns) {
                side = -side;
            }
            move.orbit(enemy.position, 450, side);

            double power = min(2, getEnergy() / 10);
            aim.shoot(aim.guessFactor(enemy, power), power);
        }
        execute();
    }
}
