package roboscript.runtime;

import java.util.Set;
import robocode._RobotBase;
import robocode.exception.DisabledException;

/** Tells the author, once in a battle, of calls that Robocode accepts but that cannot be meant. */
final class Warnings {
    /** Robocode disables a robot at this many calls of its `get` methods in one turn. */
    private static final int ROBOCODES_GETTER_LIMIT = 10_000;
    /** The virtual machine answers some calls itself, which the Java form would have to make. */
    private static final int RISKY_GETTERS = ROBOCODES_GETTER_LIMIT - Protocol.REPEATED_ANSWERS;
    /** Once Robocode has disabled a robot for its calls, it stops counting them for the battle. */
    private static final int ENDLESS_GETTERS = 10 * ROBOCODES_GETTER_LIMIT;
    private static final String MANY_GETTERS = "this turn calls the robot's `get` methods 8,000 times or more."
            + " Robocode disables a Java or portable robot at 10,000, so keep their answers in variables";

    private final Link link;
    private final _RobotBase robot;
    private final Set<String> given;
    private int getters;
    /** This is where the turn reached `RISKY_GETTERS`, if it has. */
    private String riskyPlace;

    Warnings(Session session, _RobotBase robot) {
        this.link = session.link;
        this.robot = robot;
        this.given = session.warningsGiven;
    }

    void checkAmount(String call, double amount) {
        if (amount != amount) {
            warn("`" + call + Reports.GIVEN_NAN, place());
        }
    }

    void countGetter() {
        if (++getters == RISKY_GETTERS) {
            riskyPlace = place();
        } else if (getters == ENDLESS_GETTERS) {
            throw new DisabledException("Too many calls to getXX methods");
        }
    }

    /** The warning has waited until now, since a loop that never ends gets an error instead. */
    void beginTurn() {
        if (getters >= RISKY_GETTERS) {
            warn(MANY_GETTERS, riskyPlace);
        }
        getters = 0;
    }

    /** Drops the count of a turn that Robocode has cut short. */
    void abandonTurn() {
        getters = 0;
    }

    private String place() {
        link.begin(Request.PLACE).send();
        return link.getString();
    }

    private void warn(String message, String place) {
        if (given.add(message)) {
            robot.out.println("warning: " + message + "\n --> " + place);
        }
    }
}
