package compiled;

import java.util.LinkedHashMap;
import java.util.Map;
import robocode.*;
import robocode.util.Utils;

public class Brawler extends TeamRobot {
    Map<String, double[]> seen = new LinkedHashMap<>();

    @Override
    public void run() {
        setAdjustGunForRobotTurn(true);
        setTurnRadarRight(1e9);
        while (true) {
            double nearest = 1e9;
            for (double[] place : seen.values()) {
                double dx = place[0] - getX();
                double dy = place[1] - getY();
                if (Math.sqrt(dx * dx + dy * dy) < nearest) {
                    nearest = Math.sqrt(dx * dx + dy * dy);
                    setTurnGunRightRadians(Utils.normalRelativeAngle(Math.atan2(dx, dy) - getGunHeadingRadians()));
                }
            }
            setFire(nearest < 200 ? 3 : 1);
            double toWall = Math.min(getBattleFieldWidth() - getX(), getBattleFieldHeight() - getY());
            setTurnRight(Math.min(toWall, Math.min(getX(), getY())) >= 80 ? 2 : 9);
            setAhead(30);
            execute();
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        double direction = getHeadingRadians() + e.getBearingRadians();
        double x = getX() + Math.sin(direction) * e.getDistance();
        double y = getY() + Math.cos(direction) * e.getDistance();
        seen.put(e.getName(), new double[] {x, y});
    }

    @Override
    public void onRobotDeath(RobotDeathEvent e) {
        int known = seen.size();
        seen.remove(e.getName());
        if (seen.size() < known) {
            out.println("forgot " + e.getName() + ", knows " + seen.size());
        }
    }
}
