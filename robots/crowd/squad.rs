// What every member of the team does: tell the others where it is, and shoot at the same enemy without hitting them.

import crowd.risk;
import std.aim;
import std.enemies;

private final Map<string, vec> friends = new Map<>();
private string targetName;

/** Has the whole team attack this enemy. */
void chooseTarget(enemies.Enemy enemy) {
    targetName = enemy.name;
    broadcastMessage(targetName);
}

/** Gives this turn's orders for the body and the gun. */
void fight() {
    broadcastMessage(getPosition());
    risk.drive(friends.values());
    var enemy = enemies.nearest();
    if (enemy == null) {
        return;
    }
    // An enemy that is much nearer than the team's target cannot wait.
    var target = enemies.named(targetName);
    if (target != null && target.distance() < 1.5 * enemy.distance()) {
        enemy = target;
    }
    double power = min(clamp(900 / enemy.distance(), 1, 3), getEnergy() / 8);
    double direction = aim.circular(enemy, power);
    if (isClear(direction, enemy.distance())) {
        aim.shoot(direction, power);
    } else {
        aim.turnTo(direction);
    }
}

private boolean isClear(double direction, double range) {
    for (vec friend : friends.values()) {
        double distance = getPosition().distance(friend);
        // The further the bullet flies, the further a friend can drive into its path.
        if (distance < range && getPosition().project(direction, distance).distance(friend) < 30 + distance / 5) {
            return false;
        }
    }
    return true;
}

private void onMessageReceived(MessageEvent e) {
    Object message = e.getMessage();
    if (message instanceof vec) {
        friends[e.getSender()] = (vec) message;
    } else if (message instanceof string) {
        targetName = (string) message;
    } else if (message instanceof enemies.Sighting) {
        enemies.record((enemies.Sighting) message);
    }
}

private void onRobotDeath(RobotDeathEvent e) {
    friends.remove(e.getName());
}
