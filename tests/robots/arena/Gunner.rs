// Fires at odd times and runs into walls, and says when and where it fired.

void main() {
    while (getTime() < 400) {
        if (getDistanceRemaining() == 0) {
            setAhead(getTime() % 2 == 0 ? 2000 : -2000);
            setTurnRight(random() * 90);
        }
        setTurnRadarRight(45);
        // A shot on the turn of a crash cannot always be told from the crash.
        boolean nearWall = !getBattleField().inset(27).contains(getPosition());
        double power = 0.1 + randomInt(30) / 10.0;
        if (!nearWall && random() < 0.3 && setFireBullet(power) != null) {
            println(String.format("shot %d %.2f %.2f %.2f", getTime(), power, getX(), getY()));
        }
        execute();
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    setTurnGunRight(normalRelativeAngleDegrees(getHeading() + e.getBearing() - getGunHeading()));
}

void onHitWall() {
    println("crashes 1");
}

void onHitByBullet() {
    println("wounds 1");
}

void onBulletHit() {
    println("hits 1");
}
