package ${package};

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.LinkedHashMap;
import java.util.Map;
import robocode.AdvancedRobot;
import robocode.Condition;
import robocode.Robot;

/** The values given to `watch`. It is a condition that is never true, so as to draw every turn. */
${public}final class Watches extends Condition {
    private static final int MAX_NAMES = 100;
    private static final int MAX_CHARS = 200;
    private static final float LINE_HEIGHT = 14;
    private static final float GAP = 28;
    private static final float CHAR_WIDTH = 7;

    /** Each robot has a new thread for each round. */
    private static final ThreadLocal<Watches> OF_THIS_ROUND = new ThreadLocal<>();

    private final Robot robot;
    private final Map<String, String> lines = new LinkedHashMap<>();

    private Watches(Robot robot) {
        this.robot = robot;
    }

    public static void show(Robot robot, String name, String value) {
        Watches watches = OF_THIS_ROUND.get();
        if (watches == null) {
            watches = new Watches(robot);
            OF_THIS_ROUND.set(watches);
            ((AdvancedRobot) robot).addCustomEvent(watches);
        }
        watches.put(shortened(name), shortened(value));
    }

    private static String shortened(String text) {
        return text == null || text.length() <= MAX_CHARS ? String.valueOf(text) : text.substring(0, MAX_CHARS) + "...";
    }

    private void put(String name, String value) {
        if (lines.size() == MAX_NAMES && !lines.containsKey(name)) {
            throw new IllegalArgumentException("cannot watch more than " + MAX_NAMES + " names in a round");
        }
        String line = name + " = " + value;
        if (!line.equals(lines.put(name, line))) {
            robot.setDebugProperty(name, value);
        }
    }

    @Override
    public boolean test() {
        int longest = 0;
        for (String line : lines.values()) {
            longest = Math.max(longest, line.length());
        }
        float width = longest * CHAR_WIDTH;
        float x = (float) robot.getX() + GAP;
        if (x + width > robot.getBattleFieldWidth()) {
            x = Math.max(0, x - 2 * GAP - width);
        }
        float y = Math.max((float) robot.getY(), lines.size() * LINE_HEIGHT);

        Graphics2D canvas = robot.getGraphics();
        Color scriptsColor = canvas.getColor();
        canvas.setColor(Color.WHITE);
        for (String line : lines.values()) {
            canvas.drawString(line, x, y);
            y -= LINE_HEIGHT;
        }
        canvas.setColor(scriptsColor);
        return false;
    }
}
