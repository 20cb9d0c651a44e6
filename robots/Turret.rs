// Rung 1: a loop and a handler. It stands still, turns its gun, and shoots at whatever it sees.
package ladder;
extends Robot;
@description("Stands still and shoots at whatever it sees.")

void main() {
    setColors(Color.gray, Color.darkGray, Color.white);
    while (true) {
        // The radar sits on the gun and turns with it.
        turnGunRight(10);
    }
}

void onScannedRobot() {
    fire(1);
}
