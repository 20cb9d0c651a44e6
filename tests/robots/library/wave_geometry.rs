// A wave's span holds the bullets that hit a robot's box, and no others.

import std.waves;

// Clips the bullet's step against the box, one axis after the other.
boolean hits(waves.Wave wave, double offset, vec robot, long turn) {
    vec from = wave.origin.project(wave.bearing + offset, wave.radius(turn)) - robot;
    vec step = vec(0, 0).project(wave.bearing + offset, wave.speed);
    double enters = max((-copySign(18, step.x) - from.x) / step.x, (-copySign(18, step.y) - from.y) / step.y);
    double leaves = min((copySign(18, step.x) - from.x) / step.x, (copySign(18, step.y) - from.y) / step.y);
    return max(enters, 0) <= min(leaves, 1);
}

void checkSpans(waves.Wave wave, vec robot) {
    int touches = 0;
    long turn = wave.time;
    for (; !wave.hasPassed(robot, turn); turn++) {
        var span = new waves.Span();
        wave.touch(robot, turn, span);
        if (!span.isEmpty()) {
            touches++;
            assert(hits(wave, span.low + 1e-9, robot, turn) && hits(wave, span.high - 1e-9, robot, turn), "too wide");
            assert(!hits(wave, span.low - 1e-9, robot, turn) && !hits(wave, span.high + 1e-9, robot, turn), "narrow");
        }
        for (double offset = -0.7; offset < 0.7 && abs(wave.turnsTo(robot, turn)) < 4; offset += 0.05) {
            assert(span.contains(offset) || !hits(wave, offset, robot, turn), "a hit outside the span");
        }
    }
    assert(touches >= 2 && !hits(wave, wave.offset(robot), robot, turn), "the wave must cross the whole robot");
}

void main() {
    vec origin = vec(400, 300);
    for (int i = 0; i < 96; i++) {
        double direction = i * PI / 24 + (i < 48 ? 0.001 : 0.04);
        checkSpans(new waves.Wave(origin, 5, 0.1 + i % 7 * 0.45, direction - 0.2, 1), origin.project(direction, 45.5 + 3 * i));
    }

    var wave = new waves.Wave(origin, 10, 2, PI, -1);
    assert(wave.speed == 14 && wave.radius(13) == 42 && wave.turnsTo(vec(400, 160), 13) == 7);
    assert(isNear(wave.direction(1), PI - asin(8 / 14.0)), "anticlockwise targets flee anticlockwise");
    assert(isNear(wave.factor(origin.project(wave.direction(-0.4), 200)), -0.4));
    assert(wave.factor(vec(700, 300)) == 1, "factors stop at 1");
    assert(isNear(waves.lateralVelocity(origin, vec(400, 500), PI / 2, 8), 8));
    println("passed");
}
