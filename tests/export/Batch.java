import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import roboscript.portable.Console;

/** Runs many exported scripts, and plain Java programs, in one JVM. Each one's output goes to its own files. */
public final class Batch {
    private Batch() {}

    public static void main(String[] arguments) throws Exception {
        int number = 0;
        for (String className : Files.readAllLines(Paths.get("classes.txt"))) {
            String error = null;
            try (PrintStream out = new PrintStream(number + ".out", "UTF-8")) {
                if (className.contains(".")) {
                    error = Console.run(className, out);
                } else {
                    Class.forName(className).getMethod("run", PrintStream.class).invoke(null, out);
                }
            }
            Files.write(Paths.get(number++ + ".err"), (error == null ? "" : error).getBytes(StandardCharsets.UTF_8));
        }
    }
}
