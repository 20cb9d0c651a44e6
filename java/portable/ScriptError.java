package roboscript.portable;

import java.util.HashMap;
import java.util.Map;

/**
 * A Java exception in a script's words. It prints as its report and nothing else. Every jar has
 * this class, so it keeps to few of the JDK's methods, each of which adds to its size.
 */
final class ScriptError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CALLS_SHOWN = 12;

    // These are columns of the line table, whose first column is `File.java:line`.
    private static final int PLACE = 1;
    private static final int FUNCTION = 2;
    private static final int NULLABLE = 3;

    /** The latest exception that the script has made. Its message is the script's, whatever its class. */
    static Throwable madeByScript;

    ScriptError(String report) {
        super(report, null, false, false);
    }

    static String report(Throwable thrown, String[] lines) {
        Throwable problem = thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown;
        Map<String, String[]> rows = new HashMap<>();
        for (String row : String.join("", lines).split("\n")) {
            String[] columns = row.split("\t", -1);
            rows.put(columns[0], columns);
        }

        StackTraceElement[] frames = problem.getStackTrace();
        StringBuilder calls = new StringBuilder();
        String ifNull = ${Fault.UnnamedNull};
        int count = 0;
        for (int i = 0; i < frames.length; i++) {
            String place = frames[i].getFileName() + ":" + frames[i].getLineNumber();
            if (place.startsWith("ComparableTimSort.")) {
                ifNull = ${Fault.NullInSort};
            }
            String[] row = rows.get(place);
            if (lines.length == 0 && !frames[i].getClassName().matches("(java|robocode|roboscript|net\\.sf)\\..*")) {
                row = new String[] {"", place, frames[i].getMethodName(), ""};
            }
            // The accessors that javac adds claim a line of their class, but are not in the script.
            if (row == null || frames[i].getMethodName().startsWith("access$")) {
                continue;
            }
            if (i == 0 && !row[NULLABLE].isEmpty()) {
                ifNull = ${Fault.Null(row[NULLABLE])};
            }
            if (++count <= MAX_CALLS_SHOWN) {
                calls.append("\n  in ").append(row[FUNCTION]).append(" (").append(row[PLACE]).append(')');
            }
        }
        if (frames.length == 0) {
            calls.append("\n  Java gives no place for an error that keeps recurring; see its first report");
        }
        return "error: " + describe(problem, ifNull) + calls + (count > MAX_CALLS_SHOWN ? "\n  ..." : "");
    }

    /** Returns an exception with this message and the stack trace of another. */
    static RuntimeException at(Throwable place, String message) {
        RuntimeException problem = new IllegalStateException(message);
        problem.setStackTrace(place.getStackTrace());
        return problem;
    }

    /** Words the exceptions that the JVM and the JDK throw. The helpers word their own. */
    private static String describe(Throwable problem, String ifNull) {
        String message = problem.getMessage();
        if (problem == madeByScript) {
            return uncaught(problem);
        } else if (problem.getClass() == NullPointerException.class) {
            return ifNull;
        } else if (problem instanceof StackOverflowError) {
            return ${Fault.StackOverflow};
        } else if (problem instanceof OutOfMemoryError) {
            return ${Fault.OutOfMemory};
        } else if (problem instanceof ArithmeticException) {
            return ${Fault.DivisionByZero};
        } else if (message == null) {
            return uncaught(problem);
        } else if (problem instanceof ArrayStoreException) {
            return ${Fault.WrongElement(typeName(message))};
        } else if (problem instanceof NegativeArraySizeException) {
            return ${Fault.NegativeLength(message)};
        } else if (problem instanceof ArrayIndexOutOfBoundsException) {
            return describeIndex(message, ${Sequence.Array});
        } else if (problem instanceof StringIndexOutOfBoundsException) {
            return describeIndex(message, ${Sequence.String});
        } else if (problem instanceof ClassCastException) {
            // Every Java begins the message with `A cannot be cast to B`, and some say `class A`.
            String[] words = message.replaceAll("class ", "").split(" ");
            if (words.length > 5) {
                return ${Fault.BadCast(typeName(words[0]), typeName(words[5]))};
            }
        } else if (message.startsWith("Color parameter")) {
            return ${Fault.IntColourOutOfRange};
        }
        // The JDK's collections throw what the library's classes do in the native form.
        return java.util.Arrays.toString(problem.getStackTrace()).matches("\\[(java.base/)?(java.util|jdk).*")
                ? uncaught(problem)
                : message;
    }

    private static String uncaught(Throwable problem) {
        String name = typeName(problem.getClass().getName());
        String message = problem.getMessage();
        return message == null ? ${Fault.Uncaught(name)} : ${Fault.UncaughtWith(name, message)};
    }

    /** Each version of Java has its own wording, but the numbers in it come in the same order. */
    private static String describeIndex(String message, String sequence) {
        String[] numbers = message.replaceAll("^[^-\\d]+", "").split("[^-\\d]+");
        if (message.startsWith("the ") || numbers[0].isEmpty()) {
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
        } else if (javaName.matches("[ZCBSIJFD]")) {
            return "boolean char byte short int long float double".split(" ")["ZCBSIJFD".indexOf(javaName)];
        }
        String name = javaName.replaceAll(".*[.$]|;", "");
        // A script spells the boxed types, `String`, `Vec` and `Rect` in lower case.
        if (javaName.matches("L?java\\.lang\\.(?!Object|.*(Exception|Error|able|Number|Buil|Buff)).*|.*\\.(Vec|Rect);?")) {
            return name.replaceAll("Integer", "int").replaceAll("Character", "char").toLowerCase();
        }
        return name;
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
