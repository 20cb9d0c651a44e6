// Visits points, some of them outside the field. It gives one up if the other robot is in the way.

import std.move;

boolean blocked;

void main() {
    for (vec point : List.of(vec(400, 300), vec(-50, -50), vec(30, 500), vec(60, 510), vec(900, 700), vec(700, 40))) {
        long started = getTime();
        blocked = false;
        while (!move.goTo(point) && !blocked) {
            assert(getTime() - started < 170, "never reached " + point);
            execute();
        }
        if (getPosition().distance(getBattleField().inset(22).clamp(point)) < 1) {
            println("visits 1");
        } else {
            assert(blocked, "stopped at " + getPosition());
        }
    }
    // Ends the round.
    while (true) {
        fire(3);
    }
}

void onHitRobot() {
    blocked = true;
}

void onHitWall() {
    println("crashes 1");
}
