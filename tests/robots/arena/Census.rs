// Sweeps a melee of sitting ducks, checking the table of enemies while it shoots them one by one.

import std.aim;
import std.enemies;
import std.radar;

void main() {
    assert(enemies.nearest() == null && enemies.count() == 0);
    while (getOthers() > 0) {
        radar.watch();
        if (getTime() > 9) {
            assert(enemies.count() == getOthers(), "counted " + enemies.count() + " of " + getOthers());
            assert(enemies.nearest(getOthers()) == null && enemies.nearest(-1) == null);
            for (int rank = 0; rank < getOthers(); rank++) {
                var enemy = enemies.nearest(rank);
                assert(enemies.named(enemy.name) == enemy && enemy.velocity == 0);
                assert(enemy.age() <= 9, enemy.name + " has been unseen for " + enemy.age());
                assert(rank == 0 || enemies.nearest(rank - 1).distance() <= enemy.distance(), "out of order");
            }
            aim.shoot(aim.headOn(enemies.nearest()), 3);
        }
        execute();
    }
}

void onRobotDeath(RobotDeathEvent e) {
    assert(enemies.named(e.getName()) == null, "the dead are forgotten");
    println("kills 1");
}
