static int scans;

void main() {
    setAdjustGunForRobotTurn(true); // first
    while (true) {
        ahead(60 + 80 * Math.random()); // drive
        turnGunRight(360); // sweep
    }
}

// It holds its fire in the third round, so that it dies there.
double powerFor(double distance) {
    return getRoundNum() == 2 ? 0 : clamp(400 / distance, 0.5, 3); // power
}

void onScannedRobot(ScannedRobotEvent e) {
    double distance = e.getDistance(); // scan 1
    double power = powerFor(distance); // scan 2
    scans++; // scan 3
    fire(power); // scan 4
} // scan 5

void onStatus(StatusEvent e) {
    int work = 0; // status
    for (int i = 0; i < 4000 && e.getTime() == 7; i++) {
        work += i; // busy
    }
}

void onDeath(DeathEvent e) {
    println("died on turn " + getTime()); // death
}

void onBattleEnded(BattleEndedEvent e) {
    println("scans " + scans); // end
}
