package robocode;

/**
 * A test that Robocode makes every turn. Extend it, and give it to `addCustomEvent` or `waitFor`.
 */
public abstract class Condition {
    /** The conditions that Robocode was given this round, the one that was needed last first. */
    private static Condition firstKnown;
    private static int knownRound;

    public int priority = 80;
    public String name;

    private builtin.Condition counterpart;
    private int counterpartRound = -1;
    private Condition nextKnown;

    public Condition() {}

    public Condition(String name) {
        this.name = name;
    }

    /** The priority is kept between 0 and 99. */
    public Condition(String name, int priority) {
        this.name = name;
        this.priority = Math.max(0, Math.min(priority, 99));
    }

    /** Whether the condition is true now. It may not take a turn. */
    public abstract boolean test();

    public String getName() {
        return name != null ? name : Builtins.qualifiedName(this);
    }

    public void setName(String name) {
        this.name = name;
        describeToRobocode();
    }

    public final int getPriority() {
        return priority;
    }

    public void setPriority(int priority) {
        this.priority = priority;
        describeToRobocode();
    }

    public void cleanup() {}

    /** Robocode's object lasts one round, so a static condition gets a new one in each. */
    builtin.Condition toBuiltin() {
        if (counterpartRound != getRoundNum()) {
            pairWith(new builtin.Condition(getName(), () -> answerRobocode()));
            counterpart.setPriority(priority);
        }
        return counterpart;
    }

    static Condition fromBuiltin(builtin.Condition wanted) {
        if (wanted == null) {
            return null;
        }
        forgetEarlierRounds();
        Condition before = null;
        for (Condition known = firstKnown; known != null; known = known.nextKnown) {
            if (known.counterpart == wanted) {
                if (before != null) {
                    before.nextKnown = known.nextKnown;
                    known.nextKnown = firstKnown;
                    firstKnown = known;
                }
                return known;
            }
            before = known;
        }
        Condition wrapper = new Wrapper(wanted);
        wrapper.pairWith(wanted);
        return wrapper;
    }

    private static void forgetEarlierRounds() {
        if (knownRound != getRoundNum()) {
            knownRound = getRoundNum();
            firstKnown = null;
        }
    }

    private void pairWith(builtin.Condition made) {
        forgetEarlierRounds();
        counterpart = made;
        counterpartRound = knownRound;
        nextKnown = firstKnown;
        firstKnown = this;
    }

    private boolean answerRobocode() {
        boolean isTrue = test();
        if (isTrue) {
            // An event follows, and the public fields may have been assigned since the last.
            describeToRobocode();
        }
        return isTrue;
    }

    private void describeToRobocode() {
        if (counterpart != null && counterpartRound == getRoundNum()) {
            counterpart.setName(getName());
            counterpart.setPriority(priority);
        }
    }

    /** A condition that began as Robocode's, such as a `MoveCompleteCondition`. */
    private static final class Wrapper extends Condition {
        private final builtin.Condition wrapped;

        Wrapper(builtin.Condition wrapped) {
            super(wrapped.getName(), wrapped.getPriority());
            this.wrapped = wrapped;
        }

        public boolean test() {
            return wrapped.test();
        }

        builtin.Condition toBuiltin() {
            return wrapped;
        }
    }
}
