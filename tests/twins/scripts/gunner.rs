// A module of Ruled.rs, whose handler runs before the script's own.
int sightings;

void onScannedRobot(ScannedRobotEvent e) {
    sightings++;
    setFire(e.getDistance() < 250 ? 3 : 1);
}
