// A rate-controlled robot's `execute` keeps up the rates that were set.
package scripted;
extends RateControlRobot;

void main() {
    setVelocityRate(6);
    setGunRotationRate(12);
    while (true) {
        setTurnRate(getTime() % 40 < 20 ? 4 : -2);
        execute();
    }
}

void onHitWall(HitWallEvent e) {
    setVelocityRate(-getVelocityRate());
    println("now at " + getVelocityRate() + " with " + (getTeammates() == null));
}

void onScannedRobot(ScannedRobotEvent e) {
    setFire(1);
}
