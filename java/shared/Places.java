package roboscript;

import java.awt.event.MouseEvent;
import robocode.Bullet;
import robocode.RobotStatus;

/** Positions of Robocode's objects, as vectors. */
final class Places {
    private Places() {}

    static Vec of(Bullet bullet) {
        return new Vec(bullet.getX(), bullet.getY());
    }

    static Vec of(RobotStatus status) {
        return new Vec(status.getX(), status.getY());
    }

    static Vec of(MouseEvent mouse) {
        return new Vec(mouse.getX(), mouse.getY());
    }
}
