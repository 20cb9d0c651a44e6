// `when` rules, and a module with a handler of its own.
package scripted;

import gunner;

int dodges;

when (gunner.sightings % 4 == 3) {
    dodges++;
    turnRight(50);
}

when (getEnergy() < 80) {
    println("weak at " + getTime() + " after " + dodges + " dodges");
    setMaxVelocity(6);
}

void main() {
    while (true) {
        setTurnGunLeft(360);
        ahead(dodges % 2 == 0 ? 120 : -120);
    }
}

void onScannedRobot() {
    setTurnLeft(gunner.sightings % 7 * 5);
}

void onCustomEvent() {
    println("a rule reached onCustomEvent");
}
