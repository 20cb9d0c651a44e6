package roboscript.portable;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java exception in a script's words. It prints as its report and nothing else. */
final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CALLS_SHOWN = 12;

    // These are columns of the line table, whose first column is `File.java:line`.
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
            // The accessors that javac adds claim a line of their class, but are not in the script.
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

    /** Returns an exception with this message and the stack trace of another. */
    static RuntimeException at(Throwable place, String message) {
        RuntimeException problem = new IllegalStateException(message);
        problem.setStackTrace(place.getStackTrace());
        return problem;
    }

    /** Words the exceptions that the JVM and the JDK throw. The helpers word their own. */
    private static String describe(Throwable problem, String nullable) {
        String message = problem.getMessage() == null ? problem.toString() : problem.getMessage();
        if (problem instanceof NullPointerException) {
            for (StackTraceElement frame : problem.getStackTrace()) {
                if (frame.getClassName().equals("java.util.ComparableTimSort")) {
                    return ${Fault.NullInSort};
                }
            }
            return nullable.isEmpty() ? ${Fault.UnnamedNull} : ${Fault.Null(nullable)};
        } else if (problem instanceof StackOverflowError) {
            return ${Fault.StackOverflow};
        } else if (problem instanceof OutOfMemoryError) {
            return ${Fault.OutOfMemory};
        } else if (problem instanceof ArithmeticException) {
            return ${Fault.DivisionByZero};
        } else if (problem instanceof NegativeArraySizeException) {
            return ${Fault.NegativeLength(message)};
        } else if (problem instanceof ArrayIndexOutOfBoundsException) {
            return describeIndex(message, ${Sequence.Array});
        } else if (problem instanceof StringIndexOutOfBoundsException) {
            return describeIndex(message, ${Sequence.String});
        } else if (problem instanceof ClassCastException) {
            Matcher types = Pattern.compile("(\\S+) cannot be cast to (?:class )?(\\S+)").matcher(message);
            if (types.find()) {
                return ${Fault.BadCast(typeName(types.group(1)), typeName(types.group(2)))};
            }
        } else if (message.startsWith("Color parameter")) {
            return ${Fault.IntColourOutOfRange};
        }
        return message;
    }

    /** Each version of Java has its own wording, but the numbers in it come in the same order. */
    private static String describeIndex(String message, String sequence) {
        String[] numbers = message.replaceAll("[^-\\d]+", " ").trim().split(" ");
        if (message.startsWith("arraycopy") || numbers[0].isEmpty()) {
            return message;
        } else if (numbers.length == 1) {
            return ${Fault.IndexOutsideUnknownLength(numbers[0], sequence)};
        } else if (numbers.length == 2) {
            return ${Fault.IndexOutside(numbers[0], sequence, numbers[1])};
        }
        return ${Fault.RangeOutside(numbers[0], numbers[1], sequence, numbers[2])};
    }

    /** Returns the script's name for a type, given what `Class.getName` calls it. */
    static String typeName(String javaName) {
        if (javaName.startsWith("[")) {
            return typeName(javaName.substring(1)) + "[]";
        } else if (javaName.endsWith(";")) {
            return typeName(javaName.substring(1, javaName.length() - 1));
        } else if (javaName.length() == 1) {
            return "boolean char int long float double".split(" ")["ZCIJFD".indexOf(javaName)];
        }
        String name = javaName.substring(Math.max(javaName.lastIndexOf('.'), javaName.lastIndexOf('$')) + 1);
        if (!javaName.matches("java\\.lang\\.(?!Object).*|roboscript\\..*")) {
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
