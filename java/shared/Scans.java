package ${package};

import java.util.Map;
import java.util.WeakHashMap;
import robocode.AdvancedRobot;
import robocode.Condition;
import robocode.Event;
import robocode.Robot;
import robocode.RobotStatus;
import robocode.ScannedRobotEvent;
import robocode.StatusEvent;

/**
 * Works out where each scanned robot is on the turn of the scan, before this robot moves on. It is
 * a condition that is never true, because Robocode tests those every turn, whatever handler blocks.
 * A plain `Robot` has no conditions, and passes its events to `observe` instead.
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

    /** Each robot has a new thread for each round. */
    private static final ThreadLocal<RobotStatus> LAST_STATUS = new ThreadLocal<>();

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

    /** Robocode delivers a scan after the status of its own turn, and before that of the next. */
    public static void observe(Robot robot, Event event) {
        if (event instanceof StatusEvent) {
            LAST_STATUS.set(((StatusEvent) event).getStatus());
        } else if (event instanceof ScannedRobotEvent && LAST_STATUS.get() != null) {
            ScannedRobotEvent scan = (ScannedRobotEvent) event;
            RobotStatus status = LAST_STATUS.get();
            Vec position = locate(scan, status.getX(), status.getY(), status.getHeadingRadians());
            POSITIONS.get(robot.getClass()).putIfAbsent(scan, position);
        }
    }

    private static Vec locate(ScannedRobotEvent scan, double x, double y, double heading) {
        double direction = heading + scan.getBearingRadians();
        return new Vec(x + Math.sin(direction) * scan.getDistance(), y + Math.cos(direction) * scan.getDistance());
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
                positions.put(scan, locate(scan, robot.getX(), robot.getY(), robot.getHeadingRadians()));
            }
        }
        return false;
    }
}
