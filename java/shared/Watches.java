package ${package};

import java.awt.Color;
import java.awt.Graphics2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import robocode.AdvancedRobot;
import robocode.Condition;
import robocode.Robot;

/**
 * The values given to `watch`. It is a condition that is never true, so as to draw every turn. A
 * plain `Robot` has no conditions, and calls `draw` instead.
 */
${public}final class Watches extends Condition {
    private static final int MAX_NAMES = 100;
    private static final int MAX_CHARS = 200;
    private static final int DECIMALS = 3;
    /** Up to six decimals are left alone, since the script may have asked for them with `%f`. */
    private static final Pattern LONG_FRACTION = Pattern.compile("(?<![\\w.])\\d+\\.\\d{7,}+(?!\\.\\d)");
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
            if (robot instanceof AdvancedRobot) {
                ((AdvancedRobot) robot).addCustomEvent(watches);
            }
        }
        watches.put(shortened(name), shortened(value));
    }

    public static void draw() {
        Watches watches = OF_THIS_ROUND.get();
        if (watches != null) {
            watches.test();
        }
    }

    /** Rounds each long fraction to three decimals, or to three digits if it is below 0.1. */
    private static String rounded(String text) {
        Matcher number = LONG_FRACTION.matcher(text);
        StringBuffer result = new StringBuffer();
        while (number.find()) {
            BigDecimal value = new BigDecimal(number.group());
            int decimals = Math.max(DECIMALS, value.scale() - value.precision() + DECIMALS);
            BigDecimal rounded = value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
            number.appendReplacement(result, rounded.toPlainString() + (rounded.scale() > 0 ? "" : ".0"));
        }
        return number.appendTail(result).toString();
    }

    private static String shortened(String text) {
        return text == null || text.length() <= MAX_CHARS ? String.valueOf(text) : text.substring(0, MAX_CHARS) + "...";
    }

    private void put(String name, String value) {
        if (lines.size() == MAX_NAMES && !lines.containsKey(name)) {
            throw new IllegalArgumentException("cannot watch more than " + MAX_NAMES + " names in a round");
        }
        String shown = value.indexOf('.') < 0 ? value : rounded(value);
        String line = name + " = " + shown;
        if (!line.equals(lines.put(name, line))) {
            robot.setDebugProperty(name, shown);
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
