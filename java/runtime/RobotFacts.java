package roboscript.runtime;

import java.lang.reflect.Field;
import java.security.AccessController;
import java.security.PrivilegedAction;
import robocode.AdvancedRobot;
import robocode.Robot;
import robocode._RobotBase;
import robocode.robotinterfaces.peer.IBasicRobotPeer;

/** What the runtime must know of a robot of any kind. */
final class RobotFacts {
    private final _RobotBase robot;
    /** A `JuniorRobot` has no getters, so its peer answers. For any other kind this is null. */
    private final IBasicRobotPeer peer;

    RobotFacts(_RobotBase robot) {
        this.robot = robot;
        this.peer = robot instanceof Robot ? null : peerOf(robot);
    }

    String name() {
        return peer == null ? ((Robot) robot).getName() : peer.getName();
    }

    int round() {
        return peer == null ? ((Robot) robot).getRoundNum() : peer.getRoundNum();
    }

    boolean isLastRound() {
        return round() + 1 == (peer == null ? ((Robot) robot).getNumRounds() : peer.getNumRounds());
    }

    long time() {
        return peer == null ? ((Robot) robot).getTime() : peer.getTime();
    }

    boolean isPlain() {
        return robot instanceof Robot && !(robot instanceof AdvancedRobot);
    }

    /** Tells whether the robot has the calls of this kind, and fights by the same rules. */
    boolean canRun(String kind) {
        if (kind.equals("Robot")) {
            return isPlain();
        }
        for (Class<?> type = robot.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals("robocode." + kind)) {
                return true;
            }
        }
        return false;
    }

    @SuppressWarnings("removal")
    private static IBasicRobotPeer peerOf(_RobotBase robot) {
        return AccessController.doPrivileged((PrivilegedAction<IBasicRobotPeer>) () -> {
            try {
                Field field = _RobotBase.class.getDeclaredField("peer");
                field.setAccessible(true);
                return (IBasicRobotPeer) field.get(robot);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("this Robocode's `JuniorRobot` cannot run a script: " + e);
            }
        });
    }
}
