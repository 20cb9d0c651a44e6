// Orbits keep off the walls wherever the centre is, and settle on their radius where there is room.

import std.move;

final rect FIELD = rect(0, 0, 800, 600);

move.Motion orbit(vec centre, double radius, int side) {
    var robot = new move.Motion(vec(300, 250), 1, 0, FIELD);
    for (int turn = 0; turn < 350; turn++) {
        robot.steer(move.orbitDirection(robot.position(), centre, radius, side, FIELD), 1);
        assert(!robot.hitWall, "hit a wall at " + robot.position() + " going round " + centre);
    }
    return robot;
}

void main() {
    for (int side = -1; side <= 1; side += 2) {
        for (vec centre : List.of(vec(400, 300), vec(18, 18), vec(782, 300), vec(200, 500), vec(650, 120))) {
            orbit(centre, 250, side);
            orbit(centre, 600, side);
        }
        vec centre = FIELD.center();
        var robot = orbit(centre, 160, side);
        assert(abs(robot.position().distance(centre) - 160) < 10, "ended at " + robot.position().distance(centre));
        double clockwise = robot.velocity * sin(robot.heading - centre.angleTo(robot.position()));
        assert(side * clockwise > 7.9, "not at top speed the right way round");
    }
    assert(move.smooth(FIELD.center(), 2, 1, FIELD) == 2, "the open field needs no smoothing");
    assert(move.smooth(vec(30, 300), PI / 2, 1, FIELD) == PI / 2, "nor does leaving a wall");
    println("passed");
}
