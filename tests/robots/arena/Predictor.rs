// Gives random orders for a while, and compares where Robocode puts it with a prediction made beforehand.

import std.move;

void main() {
    int turns = 0;
    int wallHits = 0;
    double worst = 0;
    var predicted = move.now();
    while (getTime() < 420) {
        boolean steering = random() < 0.5;
        double angle = randomInt(3) == 0 ? randomInt(4) * PI / 2 : (random() - 0.5) * 2 * PI;
        double pace = randomInt(2) == 0 ? randomInt(3) / 2.0 : random();
        double velocity = 8 * pace * (randomInt(2) == 0 ? -1 : 1);
        for (int left = 1 + randomInt(steering ? 60 : 8); left > 0; left--) {
            if (steering) {
                move.steer(angle, pace);
                predicted.steer(angle, pace);
            } else {
                move.drive(angle / 10, velocity);
                predicted.step(angle / 10, velocity);
            }
            execute();
            // A collision also stops the body from turning on the next turn.
            if (getTime() <= collidedAt + 1) {
                predicted = move.now();
                continue;
            }
            turns++;
            wallHits += predicted.hitWall ? 1 : 0;
            worst = max(worst, predicted.position().distance(getPosition()) + abs(predicted.velocity - getVelocity()));
            worst = max(worst, abs(normalRelativeAngle(predicted.heading - getHeadingRadians())));
        }
    }
    println("turns " + turns + "\nwall_hits " + wallHits + "\nerror " + worst);
    // Ends the round.
    while (true) {
        fire(3);
    }
}

long collidedAt = -2;

void onHitRobot() {
    collidedAt = getTime();
}
