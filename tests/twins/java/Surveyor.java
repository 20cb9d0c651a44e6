package compiled;

import java.awt.geom.Point2D;
import java.util.*;
import robocode.*;
import robocode.util.Utils;

/** This file is its own twin: the test renames it, and runs it as a script. */
public class Surveyor extends AdvancedRobot {
    static Map<String, Integer> hits = new TreeMap<>();

    private final Deque<Point2D.Double> trail = new ArrayDeque<>();
    private final List<Shot> shots = new ArrayList<>();
    private int way = 1;
    private int aimsCutShort;

    /** It fires its event once its bullet should have arrived. */
    class Shot extends Condition {
        final long due;

        Shot(double distance, double power) {
            super("shot");
            due = getTime() + (long) (distance / Rules.getBulletSpeed(power));
        }

        @Override
        public boolean test() {
            return getTime() >= due;
        }
    }

    @Override
    public void run() {
        setAdjustGunForRobotTurn(true);
        try {
            while (true) {
                setAhead(80 * way);
                setTurnRight(25);
                turnGunRight(60);
            }
        } catch (RuntimeException e) {
            out.println("caught " + e);
        } finally {
            hits.put("rounds", getRoundNum() + 1);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        double angle = getHeadingRadians() + e.getBearingRadians();
        Point2D.Double here = new Point2D.Double(getX(), getY());
        Point2D.Double there = (Point2D.Double) here.clone();
        there.setLocation(here.x + Math.sin(angle) * e.getDistance(), here.y + Math.cos(angle) * e.getDistance());
        trail.addLast(there);
        if (trail.size() > 4) {
            trail.removeFirst();
        }
        double power = there.distance(trail.peekFirst()) < 30 ? 2.5 : 1;
        boolean isDone = false;
        setInterruptible(true);
        try {
            turnGunRightRadians(Utils.normalRelativeAngle(angle - getGunHeadingRadians()));
            if (setFireBullet(power) != null) {
                Shot shot = new Shot(e.getDistance(), power);
                shots.add(shot);
                addCustomEvent(shot);
            }
            scan();
            isDone = true;
        } finally {
            // Robocode abandons the handler when a new scan comes, and this must still run.
            if (!isDone && ++aimsCutShort % 7 == 0) {
                way = -way;
                out.println("cut short " + aimsCutShort + " times, " + shots.size() + " in flight, " + hits);
            }
        }
    }

    @Override
    public void onCustomEvent(CustomEvent e) {
        for (Iterator<Shot> flying = shots.iterator(); flying.hasNext(); ) {
            if (flying.next() == e.getCondition()) {
                flying.remove();
            }
        }
        removeCustomEvent(e.getCondition());
    }

    @Override
    public void onBulletHit(BulletHitEvent e) {
        hits.put(e.getName(), hits.getOrDefault(e.getName(), 0) + 1);
    }

    @Override
    public void onHitWall(HitWallEvent e) {
        way = -way;
    }
}
