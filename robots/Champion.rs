// Rung 8: all of it together, for duels. It starts each battle knowing nothing of its enemy.
package ladder;
@description("Surfs waves with exact prediction, and aims by nearest neighbours.")

import champion.gun;
import champion.surf;
import champion.threats;
import std.enemies;
import std.radar;

void main() {
    setColors(new Color(0x1B2A49), new Color(0xD4AF37), Color.white, new Color(0xFFE680), new Color(0xD4AF37));
    enemies.Enemy enemy = null;
    while (true) {
        radar.watch();
        // The last enemy is kept after it dies, because its bullets fly on.
        if (enemies.count() > 0) {
            enemy = enemies.nearest();
        }
        if (enemy != null) {
            threats.update(enemy);
            vec next = surf.dodge(enemy);
            Bullet bullet = gun.attack(enemy, next);
            if (bullet != null) {
                threats.shelterBehind(bullet);
            }
        }
        execute();
    }
}
