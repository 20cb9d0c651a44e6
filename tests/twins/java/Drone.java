package compiled;

import java.io.IOException;
import robocode.*;
import robocode.util.Utils;

public class Drone extends TeamRobot implements Droid {
    @Override
    public void run() {
        setAdjustGunForRobotTurn(true);
        out.println("starts with " + getEnergy());
    }

    @Override
    public void onMessageReceived(MessageEvent e) {
        if (e.getMessage() instanceof String) {
            setAhead(((String) e.getMessage()).length() * 20);
        } else if (e.getMessage() instanceof double[]) {
            double[] target = (double[]) e.getMessage();
            turnGunRightRadians(Utils.normalRelativeAngle(Math.atan2(target[0] - getX(), target[1] - getY()) - getGunHeadingRadians()));
            if (fireBullet(2) != null) {
                try {
                    sendMessage(e.getSender(), (int) getTime() % 30);
                } catch (IOException failure) {
                    throw new IllegalStateException(failure);
                }
            }
        }
    }
}
