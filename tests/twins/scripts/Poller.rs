// Reads the event queue by itself, after `main` has returned, and knows its bullets.
package scripted;

List<Bullet> flying = new ArrayList<>();
int landed;

void main() {
    setTurnRadarRight(1e6);
    setAhead(1e6);
    setTurnLeft(1e6);
    setMaxTurnRate(3);
    execute();
}

void onStatus(StatusEvent e) {
    if (e.getStatus().getTime() % 40 == 25) {
        setStop(true);
    } else if (e.getStatus().getTime() % 40 == 35) {
        setResume();
    }
    for (ScannedRobotEvent scan : getScannedRobotEvents()) {
        setTurnGunRight(normalRelativeAngleDegrees(e.getStatus().getHeading() + scan.getBearing() - getGunHeading()));
        Bullet bullet = setFireBullet(1 + landed % 3);
        if (bullet != null) {
            flying.add(bullet);
        }
    }
    for (Event event : getAllEvents()) {
        if (event instanceof BulletHitEvent) {
            Bullet bullet = ((BulletHitEvent) event).getBullet();
            println("shot " + flying.indexOf(bullet) + " of " + flying.size() + " landed");
            landed += flying.remove(bullet) ? 1 : 0;
        }
    }
    if (!getHitWallEvents().isEmpty()) {
        setAhead(-getVelocity() - 1e6 * signum(getDistanceRemaining() + 1) + 1e3 * landed);
    }
    clearAllEvents();
}

void onScannedRobot() {
    println("a cleared event was delivered");
}
