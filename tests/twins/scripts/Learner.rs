// Aims by statistics that last the battle, kept with objects and a list.
package scripted;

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
        long bin = 7 + round(normalRelativeAngle(directionNow - direction) * 12);
        bins[(int) max(0, min(14, bin))]++;
        return true;
    }
}

void main() {
    println(Arrays.toString(hits[2]));
    setAdjustRadarForGunTurn(true);
    while (true) {
        turnRadarRightRadians(1);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    double direction = getHeadingRadians() + e.getBearingRadians();
    shots.removeIf(shot -> shot.learn(direction));
    int[] bins = hits[(int) signum(e.getVelocity()) + 1];
    shots.add(new Shot(direction, e.getDistance(), bins));
    int best = 7;
    for (int i = 0; i < bins.length; i++) {
        best = bins[i] > bins[best] ? i : best;
    }
    setTurnGunRightRadians(normalRelativeAngle(direction + (best - 7) / 12.0 - getGunHeadingRadians()));
    setTurnRadarRightRadians(1.9 * normalRelativeAngle(direction - getRadarHeadingRadians()));
    setFire(2);
}
