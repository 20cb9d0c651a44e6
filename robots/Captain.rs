// The leader of Squad.team: it scans for everyone, and picks the target.
package ladder;
@description("Tells its team what it sees, and whom to attack.")

import crowd.squad;
import std.enemies;
import std.radar;

void main() {
    setColors(Color.yellow, Color.black, Color.white);
    while (true) {
        radar.spin();
        enemies.Enemy easiest = null;
        for (var enemy : enemies.all()) {
            if (easiest == null || effort(enemy) < effort(easiest)) {
                easiest = enemy;
            }
        }
        if (easiest != null) {
            squad.chooseTarget(easiest);
        }
        squad.fight();
        execute();
    }
}

double effort(enemies.Enemy enemy) {
    return enemy.distance() + 2 * enemy.energy;
}

void onScannedRobot(ScannedRobotEvent e) {
    if (enemies.named(e.getName()) != null) {
        broadcastMessage(new enemies.Sighting(e));
    }
}
