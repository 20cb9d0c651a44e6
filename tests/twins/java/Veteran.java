package compiled;

import robocode.*;

public class Veteran extends AdvancedRobot {
    ScannedRobotEvent last = new ScannedRobotEvent("nobody", 0, 0, 500, 0, 0);

    public void run() {
        while (true) {
            setAhead(100);
            setTurnGunRightDegrees(15);
            endTurn();
        }
    }

    public void onHitWall(HitWallEvent e) {
        setTurnRightDegrees(e.getBearingDegrees() + 130);
        out.println("wall, with life " + getLife() + " after " + last.getRobotName());
    }

    public void onScannedRobot(ScannedRobotEvent e) {
        setFire(last.getRobotDistance() < 300 ? 2 : 1);
        last = e;
    }
}
