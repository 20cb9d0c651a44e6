package compiled;

import robocode.*;

public class Cruiser extends RateControlRobot {
    public void run() {
        setVelocityRate(6);
        setGunRotationRate(12);
        while (true) {
            setTurnRate(getTime() % 40 < 20 ? 4 : -2);
            execute();
        }
    }

    public void onHitWall(HitWallEvent e) {
        setVelocityRate(-getVelocityRate());
        out.println("now at " + getVelocityRate() + " with " + (getTeammates() == null));
    }

    public void onScannedRobot(ScannedRobotEvent e) {
        setFire(1);
    }
}
