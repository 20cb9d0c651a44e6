package compiled;

import java.util.function.BooleanSupplier;
import robocode.*;

public class Ruled extends TeamRobot {
    int sightings;
    int dodges;

    class Edge extends Condition {
        final BooleanSupplier level;
        boolean before;

        Edge(String name, BooleanSupplier level) {
            super(name);
            this.level = level;
        }

        @Override
        public boolean test() {
            boolean earlier = before;
            before = level.getAsBoolean();
            return before && !earlier;
        }
    }

    @Override
    public void run() {
        addCustomEvent(new Edge("seen", () -> sightings % 4 == 3));
        addCustomEvent(new Edge("weak", () -> getEnergy() < 80));
        while (true) {
            setTurnGunLeft(360);
            ahead(dodges % 2 == 0 ? 120 : -120);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        sightings++;
        setFire(e.getDistance() < 250 ? 3 : 1);
        setTurnLeft(sightings % 7 * 5);
    }

    @Override
    public void onCustomEvent(CustomEvent e) {
        if (e.getCondition().getName().equals("seen")) {
            dodges++;
            turnRight(50);
        } else {
            out.println("weak at " + getTime() + " after " + dodges + " dodges");
            setMaxVelocity(6);
        }
    }
}
