// Custom events and `waitFor`, with closures as conditions.
package scripted;

Condition tired;
int alarms;

void main() {
    addCustomEvent("edge", 35, () -> getX() < 90 || getX() > getBattleFieldWidth() - 90);
    tired = addCustomEvent("tired", () -> getEnergy() < 85);
    while (true) {
        setAhead(200);
        setTurnLeft(100);
        waitFor(new TurnCompleteCondition(this));
        long until = getTime() + 7 + alarms % 5;
        setTurnGunRight(140);
        waitFor(() -> getTime() >= until);
    }
}

void onCustomEvent(CustomEvent e) {
    alarms++;
    if (e.getCondition() == tired) {
        println(tired.getName() + " at " + e.getTime() + ", priority " + e.getPriority());
        removeCustomEvent(tired);
        setMaxVelocity(5);
    } else {
        turnRight(25);
        ahead(40);
    }
}

void onScannedRobot() {
    setFire(2.5);
}
