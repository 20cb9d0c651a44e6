package me;

import java.util.ArrayDeque;
import java.util.Deque;
import robocode.Robot;
import robocode.ScannedRobotEvent;

public class Lookout extends Robot {
    private final Deque<ScannedRobotEvent> scans = new ArrayDeque<>();

    @Override
    public void run() {
        while (true) {
            turnRadarRight(360); // sweep
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        scans.add(e); // seen
    }
}
