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

    /** Null if the request leaves it out. */
    String text(String key) {
        return values.getProperty(key);
    }

    /** Zero if the request leaves it out. */
    int number(String key) {
        return Integer.parseInt(values.getProperty(key, "0"));
    }

    /** Robocode reads the seed as each battle starts. */
    void applySeed() {
        System.setProperty("RANDOMSEED", values.getProperty("seed", "none"));
    }

    /** Finds a seat's robot by its jar as well as its name, which two versions of a script may share. */
    RobotSpecification find(int seat, RobotSpecification[] known) {
        String jar = text("jar." + seat);
        for (RobotSpecification robot : known) {
            String root = robot.getJarFile().getName();
            boolean isThere = jar == null ? !root.endsWith("!") : root.equals(jar + "!");
            if (isThere && robot.getClassName().equals(text("class." + seat))) {
                return robot;
            }
        }
        return null;
    }
}
