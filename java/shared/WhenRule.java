package ${package};

import java.util.function.BooleanSupplier;
import robocode.Condition;
import robocode.CustomEvent;

/** A `when` rule: a custom event for each time that its condition turns true. */
${public}final class WhenRule extends Condition {
    private final BooleanSupplier condition;
    private final Runnable body;
    private boolean wasTrue;

    public WhenRule(BooleanSupplier condition, Runnable body) {
        super("when");
        this.condition = condition;
        this.body = body;
    }

    /** Runs the rule that raised this event, and tells whether a rule did. */
    public static boolean handle(CustomEvent event) {
        if (!(event.getCondition() instanceof WhenRule)) {
            return false;
        }
        ((WhenRule) event.getCondition()).body.run();
        return true;
    }

    @Override
    public boolean test() {
        boolean isTrue = condition.getAsBoolean();
        boolean hasTurnedTrue = isTrue && !wasTrue;
        wasTrue = isTrue;
        return hasTurnedTrue;
    }
}
