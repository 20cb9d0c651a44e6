// Parks away from the centre and fires weak shots. Each round tries another way to aim, and reports its hits and misses.

import std.aim;
import std.enemies;
import std.move;
import std.radar;

final string way = List.of("head_on", "linear", "circular", "guess_factor")[getRoundNum()];

double direction(enemies.Enemy enemy, double power) {
    switch (way) {
        case "head_on":
            return aim.headOn(enemy);
        case "linear":
            return aim.linear(enemy, power);
        case "circular":
            return aim.circular(enemy, power);
        default:
            return aim.guessFactor(enemy, power);
    }
}

void main() {
    vec centre = getBattleField().center();
    vec post = centre.project(centre.angleTo(getPosition()), 300);
    while (true) {
        move.goTo(post);
        radar.watch();
        var enemy = enemies.nearest();
        if (enemy != null) {
            double power = getTime() < 700 ? 0.3 : 3;
            aim.shoot(direction(enemy, power), power);
        }
        execute();
    }
}

void report(string outcome) {
    if (getTime() > 200 && getTime() < 700) {
        println(way + outcome);
    }
}

void onBulletHit() {
    report("_hits 1");
}

void onBulletMissed() {
    report("_misses 1");
}
