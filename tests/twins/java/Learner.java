package compiled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import robocode.*;
import robocode.util.Utils;

public class Learner extends TeamRobot {
    static int[][] hits = new int[3][15];
    List<Shot> shots = new ArrayList<>();

    class Shot {
        final long time = getTime();
        final double direction;
        final double distance;
        final int[] bins;

        Shot(double direction, double distance, int[] bins) {
            this.direction = direction;
            this.distance = distance;
            this.bins = bins;
        }

        boolean learn(double directionNow) {
            if ((getTime() - time) * Rules.getBulletSpeed(2) < distance) {
                return false;
            }
            long bin = 7 + Math.round(Utils.normalRelativeAngle(directionNow - direction) * 12);
            bins[(int) Math.max(0, Math.min(14, bin))]++;
            return true;
        }
    }

    @Override
    public void run() {
        out.println(Arrays.toString(hits[2]));
        setAdjustRadarForGunTurn(true);
        while (true) {
            turnRadarRightRadians(1);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        double direction = getHeadingRadians() + e.getBearingRadians();
        shots.removeIf(shot -> shot.learn(direction));
        int[] bins = hits[(int) Math.signum(e.getVelocity()) + 1];
        shots.add(new Shot(direction, e.getDistance(), bins));
        int best = 7;
        for (int i = 0; i < bins.length; i++) {
            best = bins[i] > bins[best] ? i : best;
        }
        setTurnGunRightRadians(Utils.normalRelativeAngle(direction + (best - 7) / 12.0 - getGunHeadingRadians()));
        setTurnRadarRightRadians(1.9 * Utils.normalRelativeAngle(direction - getRadarHeadingRadians()));
        setFire(2);
    }
}
