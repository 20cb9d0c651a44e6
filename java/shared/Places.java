package ${package};

import java.awt.event.MouseEvent;
import robocode.Bullet;
import robocode.RobotStatus;

/** Positions of Robocode's objects, as vectors. */
${public}final class Places {
    private Places() {}

    public static Vec of(Bullet bullet) {
        return new Vec(bullet.getX(), bullet.getY());
    }

    public static Vec of(RobotStatus status) {
        return new Vec(status.getX(), status.getY());
    }

    public static Vec of(MouseEvent mouse) {
        return new Vec(mouse.getX(), mouse.getY());
    }
}
