package roboscript.tools;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import net.sf.robocode.battle.IBattleManagerBase;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.BattleMessageEvent;
import robocode.control.events.BattleStartedEvent;
import robocode.control.events.RoundEndedEvent;
import robocode.control.events.RoundStartedEvent;

/**
 * Removes an idle pause of up to ten seconds from the start of some rounds.
 *
 * <p>Robocode starts each robot's thread and then waits to hear of its first action, without checking
 * whether that has happened already. If it has, the whole allowance of 300 turns' time runs out. This
 * makes Robocode's own wait brief, and does the rest of the waiting here, with the check. Robots still
 * start one at a time with the same allowance, and the time per turn is untouched.
 */
final class RoundStarts extends BattleAdaptor {
    private static final int ALLOWANCE_IN_TURNS = 300;
    private static final long LONGEST_ALLOWANCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final long BRIEF_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private final IBattleManagerBase battles;
    private final Channel channel;
    private final List<Starter> starters = new ArrayList<>();
    private long allowanceNanos;

    RoundStarts(IBattleManagerBase battles, Channel channel) {
        this.battles = battles;
        this.channel = channel;
    }

    /** By now Robocode has worked out the time per turn, and uses its CPU constant only for the allowance. */
    @Override
    public synchronized void onBattleStarted(BattleStartedEvent event) {
        starters.clear();
        if (event.isReplay()) {
            return;
        }
        try {
            Object battle = field(battles, "battle").get(battles);
            for (Object peer : (List<?>) field(battle, "robots").get(battle)) {
                starters.add(new Starter(peer));
            }
            Field cpuConstant = field(battle, "cpuConstant");
            allowanceNanos = Math.min(ALLOWANCE_IN_TURNS * cpuConstant.getLong(battle), LONGEST_ALLOWANCE_NANOS);
            cpuConstant.setLong(battle, BRIEF_WAIT_NANOS / ALLOWANCE_IN_TURNS);
        } catch (ReflectiveOperationException | RuntimeException anotherDesign) {
            starters.clear();
            channel.send("log", "Leaving the start of rounds to Robocode: " + anotherDesign);
        }
    }

    /** Robocode says this on the battle's thread, before it starts the next robot. */
    @Override
    public synchronized void onBattleMessage(BattleMessageEvent event) {
        for (Starter starter : starters) {
            if (String.valueOf(event.getMessage()).contains("\n" + starter.name + " still has not started")) {
                starter.await();
            }
        }
    }

    /** Keeps the allowance even in a Robocode that words its message differently. */
    @Override
    public synchronized void onRoundStarted(RoundStartedEvent event) {
        starters.forEach(Starter::await);
    }

    @Override
    public synchronized void onRoundEnded(RoundEndedEvent event) {
        starters.forEach(starter -> starter.wasAwaited = false);
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private final class Starter {
        private final Object peer;
        private final Method energy;
        private final String name;
        private final AtomicBoolean hasActed;
        private boolean wasAwaited;

        Starter(Object peer) throws ReflectiveOperationException {
            this.peer = peer;
            energy = peer.getClass().getMethod("getEnergy");
            name = (String) peer.getClass().getMethod("getName").invoke(peer);
            hasActed = (AtomicBoolean) field(peer, "isSleeping").get(peer);
        }

        /** A robot that fails is drained and then logs, which it cannot do until this wait is over. */
        private boolean hasFailed() {
            try {
                return (Double) energy.invoke(peer) == 0;
            } catch (ReflectiveOperationException unknown) {
                return false;
            }
        }

        void await() {
            long deadline = System.nanoTime() + (wasAwaited ? 0 : allowanceNanos);
            wasAwaited = true;
            synchronized (hasActed) {
                try {
                    while (!hasActed.get() && !hasFailed() && deadline - System.nanoTime() > 0) {
                        TimeUnit.NANOSECONDS.timedWait(hasActed, BRIEF_WAIT_NANOS);
                    }
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
