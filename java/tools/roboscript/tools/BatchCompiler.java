package roboscript.tools;

import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Runs javac once per argument file in one JVM. It prints a line for each success, and stops at the
 * first failure.
 */
public final class BatchCompiler {
    private BatchCompiler() {}

    public static void main(String[] argumentFiles) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        for (String file : argumentFiles) {
            if (javac.run(null, System.err, System.err, "@" + file) != 0) {
                return;
            }
            System.out.println("compiled");
        }
    }
}
