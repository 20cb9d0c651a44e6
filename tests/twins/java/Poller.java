package compiled;

import java.util.ArrayList;
import java.util.List;
import robocode.*;
import robocode.util.Utils;

public class Poller extends TeamRobot {
    List<Bullet> flying = new ArrayList<>();
    int landed;

    @Override
    public void run() {
        setTurnRadarRight(1e6);
        setAhead(1e6);
        setTurnLeft(1e6);
        setMaxTurnRate(3);
        execute();
    }

    @Override
    public void onStatus(StatusEvent e) {
        if (e.getStatus().getTime() % 40 == 25) {
            setStop(true);
        } else if (e.getStatus().getTime() % 40 == 35) {
            setResume();
        }
        for (ScannedRobotEvent scan : getScannedRobotEvents()) {
            setTurnGunRight(Utils.normalRelativeAngleDegrees(e.getStatus().getHeading() + scan.getBearing() - getGunHeading()));
            Bullet bullet = setFireBullet(1 + landed % 3);
            if (bullet != null) {
                flying.add(bullet);
            }
        }
        for (Event event : getAllEvents()) {
            if (event instanceof BulletHitEvent) {
                Bullet bullet = ((BulletHitEvent) event).getBullet();
                out.println("shot " + flying.indexOf(bullet) + " of " + flying.size() + " landed");
                landed += flying.remove(bullet) ? 1 : 0;
            }
        }
        if (!getHitWallEvents().isEmpty()) {
            setAhead(-getVelocity() - 1e6 * Math.signum(getDistanceRemaining() + 1) + 1e3 * landed);
        }
        clearAllEvents();
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        out.println("a cleared event was delivered");
    }
}
