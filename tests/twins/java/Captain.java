package compiled;

import java.io.IOException;
import java.io.Serializable;
import robocode.*;

public class Captain extends TeamRobot {
    @Override
    public void run() {
        setTurnRadarLeft(1e9);
        tell(getTeammates()[0], "advance");
        while (true) {
            ahead(70);
            back(70);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        if (!isTeammate(e.getName())) {
            double direction = getHeadingRadians() + e.getBearingRadians();
            tell(null, new double[] {
                getX() + Math.sin(direction) * e.getDistance(), getY() + Math.cos(direction) * e.getDistance()
            });
        }
    }

    @Override
    public void onMessageReceived(MessageEvent e) {
        setTurnRight((int) e.getMessage());
    }

    void tell(String name, Serializable message) {
        try {
            if (name == null) {
                broadcastMessage(message);
            } else {
                sendMessage(name, message);
            }
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
