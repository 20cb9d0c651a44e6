// Locks its radar on Gunner and reports its shots, while wounding it a little.

import std.aim;
import std.enemies;
import std.radar;

void main() {
    enemies.watchShots(shot -> {
        println(String.format("shot %d %.2f %.2f %.2f", shot.time, shot.power, shot.origin.x, shot.origin.y));
    });
    while (getOthers() > 0) {
        radar.watch();
        var enemy = enemies.nearest();
        if (getTime() > 9 && getEnergy() > 0 && enemy.age() > 0) {
            println("lost 1");
        }
        if (enemy != null) {
            aim.shoot(aim.linear(enemy, 0.3), getTime() < 400 ? 0.3 : 3);
        }
        execute();
    }
}
