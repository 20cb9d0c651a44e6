package ${package};

import java.util.function.BooleanSupplier;
import robocode.AdvancedRobot;
import robocode.Condition;

/** A condition that asks a script's function. */
${public}final class FunctionCondition extends Condition {
    private static final int DEFAULT_PRIORITY = 80;

    final BooleanSupplier function;

    public FunctionCondition(BooleanSupplier function) {
        this(null, function);
    }

    public FunctionCondition(String name, BooleanSupplier function) {
        this(name, DEFAULT_PRIORITY, function);
    }

    public FunctionCondition(String name, int priority, BooleanSupplier function) {
        super(name == null ? "condition" : name, priority);
        if (function == null) {
            throw new IllegalArgumentException("the condition's function is null");
        }
        this.function = function;
    }

    public static Condition add(AdvancedRobot robot, Condition condition) {
        robot.addCustomEvent(condition);
        return condition;
    }

    @Override
    public boolean test() {
        return function.getAsBoolean();
    }
}
