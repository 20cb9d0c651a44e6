package roboscript;

import java.util.function.BiConsumer;
import robocode._RobotBase;

/**
 * Hands one round's events to a script in the runtime. The classes that {@code roboscript build}
 * writes have one each, which lets them extend any kind of robot. It is no stable API: extend
 * {@link RoboScriptRobot} yourself.
 */
public final class Driver {
    /** Robocode loads a robot's classes anew for each battle, so this lasts for one. */
    private static boolean hasNamedForm;

    private final _RobotBase robot;
    private final RoboScript script;
    private BiConsumer<String, Object> round;

    /**
     * @param robot this round's robot
     * @param script the script to run
     */
    public Driver(_RobotBase robot, RoboScript script) {
        this.robot = robot;
        this.script = script;
    }

    /** Runs the script's {@code main}, or throws the reason why the script could not be loaded. */
    public void run() {
        script.checkLoaded();
        deliver("run", null);
    }

    /**
     * Runs the script's handlers of this name, if it has any.
     *
     * @param handler a name such as {@code "onPaint"}
     * @param event what the handler takes
     */
    public void deliver(String handler, Object event) {
        // The round starts with the first event, which Robocode sends before it calls `run`.
        if (round == null) {
            round = script.newRound(robot);
        }
        if (round != null) {
            round.accept(handler, event);
        }
    }

    /**
     * Offers an event to the runtime, for a robot that can also run as Java.
     *
     * @param handler a name such as {@code "onPaint"}, or {@code "run"}
     * @param event what the handler takes
     * @return false if the runtime cannot run the script, so that the Java form must
     */
    public boolean takes(String handler, Object event) {
        if (round == null) {
            String obstacle = script.obstacle();
            if (!hasNamedForm) {
                hasNamedForm = true;
                robot.out.println(describeForm(obstacle));
            }
            if (obstacle != null) {
                return false;
            }
        }
        deliver(handler, event);
        return true;
    }

    private static String describeForm(String obstacle) {
        if (obstacle == null) {
            return "Running on RoboScript's Rust engine. To run as Java, use `roboscript build --portable`.";
        }
        return "Running as Java, because " + obstacle
                + ". For the Rust engine, run `roboscript install` and restart Robocode.";
    }
}
