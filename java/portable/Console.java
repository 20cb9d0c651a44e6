package roboscript.portable;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import robocode._RobotBase;

/** Runs an exported script's `main` without a battle. */
public final class Console {
    /** This leaves room for as many nested calls as the virtual machine allows. */
    private static final long STACK_BYTES = 16 << 20;

    private Console() {}

    /** @param arguments the name of the robot's class */
    public static void main(String[] arguments) throws Exception {
        PrintStream out = utf8(FileDescriptor.out);
        String error = run(arguments[0], out);
        if (error != null) {
            utf8(FileDescriptor.err).println(error);
        }
        System.exit(error == null ? 0 : 1);
    }

    /** Returns the report of the error that ended the script, or null. */
    public static String run(String className, PrintStream out) throws Exception {
        _RobotBase robot = (_RobotBase) Class.forName(className).getConstructor().newInstance();
        ScriptRound.isInBattle = false;
        robot.out = out;
        String[] error = {null};
        Thread thread = new Thread(null, robot, "script", STACK_BYTES);
        thread.setUncaughtExceptionHandler((failed, problem) -> error[0] = problem.toString());
        thread.start();
        thread.join();
        out.flush();
        return error[0];
    }

    private static PrintStream utf8(FileDescriptor stream) throws UnsupportedEncodingException {
        return new PrintStream(new BufferedOutputStream(new FileOutputStream(stream)), true, "UTF-8") {
            @Override
            public void write(byte[] bytes, int start, int count) {
                super.write(bytes, start, count);
                // The reader of a pipe, such as `head`, has seen all it wants.
                if (checkError()) {
                    System.exit(0);
                }
            }
        };
    }
}
