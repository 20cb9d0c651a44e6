package roboscript.tools;

import java.util.Arrays;
import java.util.List;
import net.sf.robocode.battle.IBattleManagerBase;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.RoundStartedEvent;
import robocode.control.snapshot.IRobotSnapshot;

/** Shows what the user's scripts paint and watch, which Robocode hides until Paint is pressed. */
final class Painting extends BattleAdaptor {
    private final List<String> classNames = Arrays.asList(System.getProperty("roboscript.paint", "").split(","));
    private final IBattleManagerBase battles;
    private final Channel channel;

    Painting(IBattleManagerBase battles, Channel channel) {
        this.battles = battles;
        this.channel = channel;
    }

    @Override
    public void onRoundStarted(RoundStartedEvent event) {
        for (IRobotSnapshot robot : event.getStartSnapshot().getRobots()) {
            if (event.getRound() == 0 && classNames.contains(robot.getName().split(" ")[0])) {
                enable(robot.getRobotIndex());
            }
        }
    }

    private void enable(int robot) {
        try {
            battles.getClass().getMethod("setPaintEnabled", int.class, boolean.class).invoke(battles, robot, true);
        } catch (ReflectiveOperationException error) {
            channel.sendError(error);
        }
    }
}
