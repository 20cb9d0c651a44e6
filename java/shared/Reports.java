package ${package};

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Keeps a battle's run-time errors from flooding the console. Each is shown once in full, and after
 * that as a line with a count. Errors are the same if they differ only in their numbers.
 */
${public}final class Reports {
    /** This follows the name of a call that was given NaN. */
    static final String GIVEN_NAN = "` was given NaN, which comes from 0.0 / 0, sqrt(-1) and the like";

    /** A message may hold the script's own text. Past this many, only places tell errors apart. */
    private static final int MAX_MESSAGES = 100;

    private static final class Tally {
        String summary;
        int count;
        int countShown;
        boolean wasShownThisRound;

        String repeat() {
            countShown = count;
            wasShownThisRound = true;
            return "error again, " + count + " times in all: " + summary;
        }
    }

    private final Map<String, Tally> tallies = new LinkedHashMap<>();

    /** Words the message of an error by which Robocode disables a robot. */
    static String explain(String message) {
        if (message != null && message.startsWith("Too many calls to ")) {
            return "this loop takes no turn, and Robocode disables a robot that calls 10,000 of its `"
                    + message.substring(18, 21) + "` methods in one; put `doNothing();` in the loop";
        }
        return message;
    }

    /** Prints a report, or a count for its first repeat in a round, or nothing. */
    void print(PrintStream out, String report) {
        Tally tally = count(report);
        if (tally.count == 1) {
            out.println(report);
        } else if (!tally.wasShownThisRound) {
            out.println(tally.repeat());
        }
    }

    /** Returns what to show for an error that ends the robot's round. */
    String shortened(String report) {
        Tally tally = count(report);
        return tally.count == 1 ? report : tally.repeat();
    }

    /** Prints the counts that have grown. Call it as a round ends, and again as the next begins. */
    void flush(PrintStream out) {
        for (Tally tally : tallies.values()) {
            if (tally.count > tally.countShown) {
                out.println(tally.repeat());
            }
            tally.wasShownThisRound = false;
        }
    }

    private Tally count(String report) {
        String message = report.split("\n", 2)[0].substring("error: ".length());
        int call = report.indexOf("\n  in ");
        String place = call < 0 ? "" : report.substring(call + 1).split("\n", 2)[0].replaceFirst("^.*? \\(", " (");
        String key = message.replaceAll("-?\\d+", "") + place;
        if (tallies.size() >= MAX_MESSAGES && !tallies.containsKey(key)) {
            key = place;
        }
        Tally tally = tallies.get(key);
        if (tally == null) {
            tally = new Tally();
            tally.summary = message + place;
            tally.countShown = 1;
            tallies.put(key, tally);
        }
        tally.count++;
        return tally;
    }
}
