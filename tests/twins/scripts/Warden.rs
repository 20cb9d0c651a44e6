// A sentry starts with more energy, and is not counted among the others.
package scripted;
extends AdvancedRobot;
@sentry

void main() {
    println("starts with " + getEnergy() + " among " + getNumSentries());
    while (true) {
        turnGunRight(20);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    setFire(2);
}
