package compiled;

import robocode.*;

public class Martyr extends TeamRobot {
    static int deaths;
    static String epitaph = "";
    int depth;

    @Override
    public void run() {
        out.println(epitaph);
        ahead(40 + 30 * deaths);
        while (true) {
            turnGunLeft(360);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        depth++;
        while (true) {
            fire(0.2);
            turnRadarRight(10);
        }
    }

    @Override
    public void onHitByBullet(HitByBulletEvent e) {
        depth++;
        while (true) {
            turnLeft(3 + deaths);
        }
    }

    @Override
    public void onDeath(DeathEvent e) {
        epitaph = "death " + ++deaths + " at depth " + depth;
    }
}
