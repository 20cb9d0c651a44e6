package release;

import robocode.ScannedRobotEvent;
import roboscript.RoboScript;
import roboscript.RoboScriptRobot;

public class Hybrid extends RoboScriptRobot {
    private boolean hasScanned;

    public Hybrid() {
        super(new RoboScript("Sparrer.rs"));
    }

    @Override
    public void run() {
        out.println("> Java starts the script");
        super.run();
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent event) {
        if (!hasScanned) {
            out.println("> Java passes on a scan");
        }
        hasScanned = true;
        super.onScannedRobot(event);
    }
}
