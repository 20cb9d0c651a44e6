package roboscript.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.RoundStartedEvent;
import robocode.control.events.TurnEndedEvent;
import robocode.control.snapshot.IBulletSnapshot;
import robocode.control.snapshot.IDebugProperty;
import robocode.control.snapshot.IRobotSnapshot;
import robocode.control.snapshot.ITurnSnapshot;

/** Sends a frame of each turn, from which the roboscript command makes a replay page. */
final class Camera extends BattleAdaptor {
    private static final int RGB = 0xFFFFFF;

    private final Channel channel;

    Camera(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void onRoundStarted(RoundStartedEvent event) {
        sendFrame(event.getStartSnapshot(), 0);
    }

    @Override
    public void onTurnEnded(TurnEndedEvent event) {
        sendFrame(event.getTurnSnapshot(), event.getTurnSnapshot().getTurn());
    }

    private void sendFrame(ITurnSnapshot snapshot, int turn) {
        List<Json> robots = new ArrayList<>();
        for (IRobotSnapshot robot : snapshot.getRobots()) {
            robots.add(describe(robot));
        }
        List<Json> bullets = new ArrayList<>();
        for (IBulletSnapshot bullet : snapshot.getBullets()) {
            if (bullet.getState().isActive()) {
                bullets.add(describe(bullet));
            }
        }
        List<Json> hits = new ArrayList<>();
        for (Hit hit : Hit.in(snapshot)) {
            hits.add(new Json()
                    .with("shooter", hit.shooter)
                    .with("victim", hit.victim)
                    .with("damage", hit.damage()));
        }
        channel.send(Json.event("frame")
                .with("turn", turn)
                .with("robots", robots)
                .with("bullets", bullets)
                .with("hits", hits));
    }

    private static Json describe(IRobotSnapshot robot) {
        // The replay's script lists the same columns, with the same scales.
        List<Long> columns = Arrays.asList(
                scaled(robot.getX(), 10),
                scaled(robot.getY(), 10),
                scaled(Math.toDegrees(robot.getBodyHeading()), 10),
                scaled(Math.toDegrees(robot.getGunHeading()), 10),
                scaled(Math.toDegrees(robot.getRadarHeading()), 10),
                scaled(robot.getEnergy(), 10),
                scaled(robot.getVelocity(), 10),
                scaled(robot.getGunHeat(), 100),
                (long) (robot.getBodyColor() & RGB),
                (long) (robot.getGunColor() & RGB),
                (long) (robot.getRadarColor() & RGB));
        List<List<String>> watches = new ArrayList<>();
        if (robot.getDebugProperties() != null) {
            for (IDebugProperty property : robot.getDebugProperties()) {
                watches.add(Arrays.asList(
                        String.valueOf(property.getKey()), String.valueOf(property.getValue())));
            }
        }
        return new Json()
                .with("is_alive", robot.getState().isAlive())
                .with("hit_wall", robot.getState().isHitWall())
                .with("columns", columns)
                .with("watches", watches);
    }

    private static Json describe(IBulletSnapshot bullet) {
        return new Json()
                .with("shooter", bullet.getOwnerIndex())
                .with("age", bullet.getFrame())
                .with("power", scaled(bullet.getPower(), 10))
                .with("place", Arrays.asList(scaled(bullet.getX(), 10), scaled(bullet.getY(), 10)));
    }

    private static long scaled(double value, int scale) {
        return Math.round(value * scale);
    }
}
