package roboscript.tools;

import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import robocode.control.RobotSpecification;

/** One battle as the roboscript command describes it. */
final class Request {
    private final Properties values = new Properties();

    Request(String text) throws IOException {
        values.load(new StringReader(text));
    }

    /** Returns null if the request leaves the key out. */
    String text(String key) {
        return values.getProperty(key);
    }

    /** Returns zero if the request leaves the key out. */
    int number(String key) {
        return Integer.parseInt(values.getProperty(key, "0"));
    }

    boolean isSet(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    void applySeed() {
        System.setProperty(Seeds.PROPERTY, values.getProperty("seed", "none"));
    }

    /**
     * Finds the robot or team at an index of the line-up, or returns null. It matches the jar as
     * well as the class name, which two versions of a script may share.
     */
    RobotSpecification find(int index, RobotSpecification[] known) {
        String jar = text("jar." + index);
        for (RobotSpecification robot : known) {
            // Robocode marks a jar, as opposed to a folder, with a trailing "!".
            String root = robot.getJarFile().getName();
            boolean isSameSource = jar == null ? !root.endsWith("!") : root.equals(jar + "!");
            if (isSameSource && robot.getClassName().equals(text("class." + index))) {
                return robot;
            }
        }
        return null;
    }
}
