package roboscript.tools;

import robocode.control.events.BattleAdaptor;
import robocode.control.events.BattleStartedEvent;

/**
 * Reports the seed of each battle in the window, and gives the next battle the next seed. So Restart
 * brings a new battle, and any of them can be repeated.
 */
final class Seeds extends BattleAdaptor {
    /** Robocode reads this system property as each battle starts. */
    static final String PROPERTY = "RANDOMSEED";

    private final Channel channel;

    Seeds(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void onBattleStarted(BattleStartedEvent event) {
        Long seed = Long.getLong(PROPERTY);
        if (seed != null && !event.isReplay()) {
            channel.send(Json.event("seeded").with("seed", seed));
            System.setProperty(PROPERTY, String.valueOf(seed + 1));
        }
    }
}
