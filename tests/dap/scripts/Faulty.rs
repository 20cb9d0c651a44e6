void main() {
    while (true) {
        turnRadarRight(360); // sweep
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    string missing = null;
    println(missing.length()); // fault
}
