// Melee: with many enemies, staying out of the way matters more than dodging any one of them.
package ladder;
@description("Keeps to the quietest part of a melee, and shoots at its nearest enemy.")

import crowd.risk;
import std.aim;
import std.enemies;
import std.radar;

void main() {
    setColors(Color.red, Color.black, Color.white);
    while (true) {
        radar.watch();
        risk.drive(new List<>());
        var enemy = enemies.nearest();
        if (enemy != null) {
            double power = min(clamp(900 / enemy.distance(), 1, 3), getEnergy() / 8);
            // Guess factors need a sighting on every turn, which only a duel allows.
            aim.shoot(getOthers() == 1 ? aim.guessFactor(enemy, power) : aim.circular(enemy, power), power);
        }
        execute();
    }
}
