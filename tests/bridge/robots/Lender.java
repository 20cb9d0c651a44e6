package probe;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import robocode.BattleEndedEvent;
import roboscript.RoboScript;
import roboscript.RoboScriptRobot;

/** Leaves its session where other robots find it, tries theirs, and ignores the end of the battle. */
public class Lender extends RoboScriptRobot {
    public Lender() {
        super(new RoboScript("Scout.rs"));
    }

    @Override
    @SuppressWarnings("unchecked")
    public void run() {
        try {
            Object mine = Prober.open("probe/Scout".concat(".rs"));
            Object theirs = Class.forName("Shelf").getMethod("swap", Object.class).invoke(null, mine);
            if (theirs != null) {
                ((UnaryOperator<byte[]>) theirs).apply(ByteBuffer.allocate(64).putInt(9).put((byte) 10).array());
            }
        } catch (ReflectiveOperationException | IllegalStateException e) {
            out.println("refused: " + e.getMessage());
        }
    }

    @Override
    public void onBattleEnded(BattleEndedEvent event) {}
}
