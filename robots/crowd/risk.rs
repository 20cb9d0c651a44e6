// Movement for a crowded field: of many places nearby, go to the one that looks least risky.

import std.enemies;
import std.move;

private final int TRIES_PER_TURN = 12;
private final rect roomy = getBattleField().inset(40);

private vec goal = getPosition();
private vec lastGoal = goal;

/** Gives this turn's driving orders. `friends` are places to keep clear of. */
void drive(List<vec> friends) {
    vec here = getPosition();
    List<enemies.Enemy> all = enemies.all();
    double reach = all.isEmpty() ? 200 : clamp(0.7 * all[0].distance(), 80, 240);
    boolean arrived = here.distance(goal) < 25;
    if (arrived) {
        lastGoal = goal;
    }
    // A new goal has to be clearly better, or the robot would dither.
    double least = arrived ? Double.POSITIVE_INFINITY : 0.85 * risk(here, goal, all, friends);
    for (int i = 0; i < TRIES_PER_TURN; i++) {
        vec place = roomy.clamp(here.project(2 * PI * random(), reach * (0.5 + random() / 2)));
        double risk = risk(here, place, all, friends);
        if (risk < least && here.distance(place) > 40) {
            least = risk;
            goal = place;
        }
    }
    move.goTo(goal);
}

private double risk(vec here, vec place, List<enemies.Enemy> all, List<vec> friends) {
    double sum = 0.05 / max(place.distanceSq(lastGoal), 1);
    for (var enemy : all) {
        double strength = clamp(enemy.energy / max(getEnergy(), 1), 0.5, 2);
        // Driving along its line of fire makes an easy target, and robots tend to shoot at their nearest.
        double inLine = abs(cos(here.angleTo(place) - here.angleTo(enemy.position)));
        double attention = isNearestTo(enemy, place, all) ? 2 + 2 * inLine : 1;
        sum += strength * attention / max(place.distanceSq(enemy.position), 1);
    }
    for (vec friend : friends) {
        sum += 0.5 / max(place.distanceSq(friend), 1);
    }
    return sum;
}

private boolean isNearestTo(enemies.Enemy enemy, vec place, List<enemies.Enemy> all) {
    double mine = place.distanceSq(enemy.position);
    for (var other : all) {
        if (other != enemy && other.position.distanceSq(enemy.position) < 0.8 * mine) {
            return false;
        }
    }
    return true;
}
