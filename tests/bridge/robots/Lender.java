package probe;

import java.util.function.BiConsumer;
import java.util.function.Function;
import robocode.BattleEndedEvent;
import robocode.TeamRobot;
import roboscript.RoboScript;
import roboscript.RoboScriptRobot;

/** Leaves its session and a round of it where other robots find it, tries theirs, and ignores the end of the battle. */
public class Lender extends RoboScriptRobot {
    public Lender() {
        super(new RoboScript("Scout.rs"));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void run() {
        try {
            Function<TeamRobot, BiConsumer<String, Object>> session = Prober.open("probe/Scout".concat(".rs"));
            Object[] mine = {session, session.apply(this)};
            Object[] theirs = (Object[]) Class.forName("Shelf").getMethod("swap", Object.class).invoke(null, (Object) mine);
            if (theirs != null) {
                attempt("session", () -> ((Function<TeamRobot, ?>) theirs[0]).apply(this));
                attempt("round", () -> ((BiConsumer<String, Object>) theirs[1]).accept("run", null));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private void attempt(String name, Runnable action) {
        try {
            action.run();
        } catch (IllegalStateException e) {
            out.println(name + " refused: " + e.getMessage());
        }
    }

    @Override
    public void onBattleEnded(BattleEndedEvent event) {}
}
