package compiled;

import robocode.*;

public class Novice extends Robot {
    public void run() {
        while (true) {
            ahead(900);
            turnGunRight(360);
            turnRight(100);
        }
    }

    public void onHitWall(HitWallEvent e) {
        out.println("wall, with energy " + getEnergy());
    }

    public void onScannedRobot(ScannedRobotEvent e) {
        double wanted = getHeading() + e.getBearing();
        Bullet shot = fireBullet(1);
        if (shot != null) {
            out.println("off by " + Math.round(Math.sin(Math.toRadians(shot.getHeading() - wanted)) * 100));
        }
    }
}
