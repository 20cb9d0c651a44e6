package roboscript.portable;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java exception in a script's words. It prints as its report and nothing else. */
final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CALLS_SHOWN = 12;

    // The columns of a row of the line table, whose first is `File.java:line`.
    private static final int PLACE = 1;
    private static final int FUNCTION = 2;
    private static final int NULLABLE = 3;

    private final String report;
    final boolean hasPlace;

    ScriptError(Throwable problem, String[] lines) {
        super(null, null, false, false);
        Map<String, String[]> rows = new HashMap<>();
        for (String row : String.join("", lines).split("\n")) {
            String[] columns = row.split("\t", -1);
            rows.put(columns[0], columns);
        }

        StackTraceElement[] frames = problem.getStackTrace();
        StringBuilder calls = new StringBuilder();
        String nullable = "";
        int count = 0;
        for (int i = 0; i < frames.length; i++) {
            String place = frames[i].getFileName() + ":" + frames[i].getLineNumber();
            String[] row = rows.get(place);
            if (lines.length == 0 && !frames[i].getClassName().matches("(java|robocode|roboscript|net\\.sf)\\..*")) {
                row = new String[] {"", place, frames[i].getMethodName(), ""};
            }
            // The compiler's accessors and bridges claim a line of their class.
            if (row == null || frames[i].getMethodName().startsWith("access$")) {
                continue;
            }
            if (i == 0) {
                nullable = row[NULLABLE];
            }
            if (++count <= MAX_CALLS_SHOWN) {
                calls.append("\n  in ").append(row[FUNCTION]).append(" (").append(row[PLACE]).append(')');
            }
        }
        hasPlace = count > 0;
        if (frames.length == 0) {
            calls.append("\n  Java gives no place for an error that keeps recurring; see its first report");
        }
        report = "error: " + describe(problem, nullable) + calls + (count > MAX_CALLS_SHOWN ? "\n  ..." : "");
    }

    /** Another message for the same place. */
    static RuntimeException at(Throwable place, String message) {
        RuntimeException problem = new IllegalStateException(message);
        problem.setStackTrace(place.getStackTrace());
        return problem;
    }

    private static String describe(Throwable problem, String nullable) {
        String message = problem.getMessage() == null ? problem.toString() : problem.getMessage();
        if (problem instanceof NullPointerException) {
            return nullable.isEmpty() ? "a value here is null" : nullable + " is null";
        } else if (problem instanceof StackOverflowError) {
            return "too many calls are in progress; does a function call itself without end?";
        } else if (problem instanceof OutOfMemoryError) {
            return "the script ran out of memory";
        } else if (problem instanceof ArithmeticException) {
            return "division by zero";
        } else if (problem instanceof NegativeArraySizeException) {
            return "an array cannot have a negative size: " + message;
        } else if (problem instanceof NumberFormatException) {
            return "this text is not a number of that type: " + message.replace("For input string: ", "");
        } else if (problem instanceof ClassCastException) {
            Matcher types = Pattern.compile("(\\S+) cannot be cast to (?:class )?(\\S+)").matcher(message);
            if (types.find()) {
                return "`" + typeName(types.group(1)) + "` cannot be cast to `" + typeName(types.group(2)) + "`";
            }
        } else if (problem instanceof IndexOutOfBoundsException) {
            // Each version of Java has its own wording.
            Matcher index = Pattern.compile("(?i)(?:index |.*range: )?(-?\\d+)(?:\\D*length (\\d+))?").matcher(message);
            if (index.matches()) {
                String length = index.group(2) == null ? "" : " for length " + index.group(2);
                return "index " + index.group(1) + " is out of bounds" + length;
            }
        } else if (message.startsWith("Color parameter")) {
            return "each part of a colour is 0 to 255, or 0.0 to 1.0";
        }
        return message;
    }

    private static String typeName(String javaName) {
        if (javaName.startsWith("[")) {
            return "array";
        }
        String name = javaName.substring(Math.max(javaName.lastIndexOf('.'), javaName.lastIndexOf('$')) + 1);
        if (!javaName.startsWith("java.lang.") && !javaName.startsWith("roboscript.")) {
            return name;
        }
        String word = name.equals("Integer") ? "int" : name.equals("Character") ? "char" : name;
        return Character.toLowerCase(word.charAt(0)) + word.substring(1);
    }

    @Override
    public String getMessage() {
        return report;
    }

    @Override
    public String toString() {
        return report;
    }
}
