package roboscript;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import robocode.AdvancedRobot;
import robocode.Condition;
import robocode.ScannedRobotEvent;

/**
 * Works out where each scanned robot is on the turn of the scan, before this robot moves on. It is
 * a condition that is never true, because Robocode tests those every turn, whatever handler blocks.
 */
final class Scans extends Condition {
    private static final Map<ScannedRobotEvent, Vec> POSITIONS = Collections.synchronizedMap(new WeakHashMap<>());

    private final AdvancedRobot robot;

    private Scans(AdvancedRobot robot) {
        this.robot = robot;
    }

    /** Call at the start of each round, before any other condition is added. */
    static void track(AdvancedRobot robot) {
        robot.addCustomEvent(new Scans(robot));
    }

    static Vec position(ScannedRobotEvent scan) {
        Vec position = POSITIONS.get(scan);
        if (position == null) {
            throw new IllegalStateException("the position of this scan was not recorded");
        }
        return position;
    }

    @Override
    public boolean test() {
        for (ScannedRobotEvent scan : robot.getScannedRobotEvents()) {
            if (!POSITIONS.containsKey(scan)) {
                double direction = robot.getHeadingRadians() + scan.getBearingRadians();
                double x = robot.getX() + Math.sin(direction) * scan.getDistance();
                double y = robot.getY() + Math.cos(direction) * scan.getDistance();
                POSITIONS.put(scan, new Vec(x, y));
            }
        }
        return false;
    }
}
