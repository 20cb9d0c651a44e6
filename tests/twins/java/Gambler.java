package compiled;

import robocode.*;
import robocode.util.Utils;

public class Gambler extends TeamRobot {
    double boldness = 0.5 + Utils.getRandom().nextDouble();

    @Override
    public void run() {
        while (true) {
            setMaxVelocity(2 + Utils.getRandom().nextInt(4) + Utils.getRandom().nextInt(4));
            setAhead((Utils.getRandom().nextBoolean() ? 1 : -1) * (40 + Utils.getRandom().nextInt(120)));
            setTurnRight(Utils.getRandom().nextGaussian() * 50);
            turnGunLeft(90 + Utils.getRandom().nextDouble() * 90);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        float power = (float) boldness * 1.7f;
        if (getGunHeat() == 0) {
            out.println("fires with " + power + " at " + getTime());
        }
        setFire(power);
    }
}
