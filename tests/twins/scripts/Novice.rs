// A plain robot takes no harm from walls, and a shot from its scan handler goes where it looked.
package scripted;
extends Robot;

void main() {
    while (true) {
        ahead(900);
        turnGunRight(360);
        turnRight(100);
    }
}

void onHitWall(HitWallEvent e) {
    println("wall, with energy " + getEnergy());
}

void onScannedRobot(ScannedRobotEvent e) {
    double wanted = getHeading() + e.getBearing();
    Bullet shot = fireBullet(1);
    if (shot != null) {
        println("off by " + Math.round(Math.sin(Math.toRadians(shot.getHeading() - wanted)) * 100));
    }
}
