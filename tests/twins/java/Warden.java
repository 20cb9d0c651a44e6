package compiled;

import robocode.*;

public class Warden extends AdvancedRobot implements BorderSentry {
    public void run() {
        out.println("starts with " + getEnergy() + " among " + getNumSentries());
        while (true) {
            turnGunRight(20);
        }
    }

    public void onScannedRobot(ScannedRobotEvent e) {
        setFire(2);
    }
}
