package ${package};

import java.util.Map;
import java.util.WeakHashMap;
import robocode.AdvancedRobot;
import robocode.Condition;
import robocode.Robot;
import robocode.ScannedRobotEvent;

/**
 * Works out where each scanned robot is on the turn of the scan, before this robot moves on. It is
 * a condition that is never true, because Robocode tests those every turn, whatever handler blocks.
 */
${public}final class Scans extends Condition {
    /** Positions are kept by the robot's class, since all native robots share this class. */
    private static final ClassValue<Map<ScannedRobotEvent, Vec>> POSITIONS =
            new ClassValue<Map<ScannedRobotEvent, Vec>>() {
                @Override
                protected Map<ScannedRobotEvent, Vec> computeValue(Class<?> robotClass) {
                    return new WeakHashMap<>();
                }
            };

    private final AdvancedRobot robot;
    private final Map<ScannedRobotEvent, Vec> positions;

    private Scans(AdvancedRobot robot) {
        this.robot = robot;
        this.positions = POSITIONS.get(robot.getClass());
    }

    /** This must be called at the start of each round, before any other condition is added. */
    public static void track(AdvancedRobot robot) {
        robot.addCustomEvent(new Scans(robot));
    }

    public static Vec position(Robot robot, ScannedRobotEvent scan) {
        Vec position = POSITIONS.get(robot.getClass()).get(scan);
        if (position == null) {
            throw new IllegalStateException("the position of this scan was not recorded");
        }
        return position;
    }

    @Override
    public boolean test() {
        for (ScannedRobotEvent scan : robot.getScannedRobotEvents()) {
            if (!positions.containsKey(scan)) {
                double direction = robot.getHeadingRadians() + scan.getBearingRadians();
                double x = robot.getX() + Math.sin(direction) * scan.getDistance();
                double y = robot.getY() + Math.cos(direction) * scan.getDistance();
                positions.put(scan, new Vec(x, y));
            }
        }
        return false;
    }
}
