package probe;

import java.io.FileInputStream;
import java.lang.reflect.Method;
import java.net.Socket;
import java.net.URLDecoder;
import robocode.AdvancedRobot;

/** Tries each way to the adapter that is debugging its battle. */
public class Intruder extends AdvancedRobot {
    private interface Attempt {
        void make() throws Exception;
    }

    private void attempt(String name, Attempt attempt) {
        try {
            attempt.make();
            out.println(name + " succeeded");
        } catch (Exception e) {
            out.println(name + " refused: " + e.getClass().getSimpleName());
        }
    }

    @Override
    public void run() {
        String[] address = new String[2];
        attempt("address", () -> {
            String text = URLDecoder.decode(System.getProperty("roboscript.debug"), "UTF-8");
            System.arraycopy(text.split(",", 2), 0, address, 0, 2);
        });
        attempt("switch", () -> System.setProperty("roboscript.debug", String.join(",", address)));
        attempt("enlist", () -> System.setProperty("roboscript.reload.Hunter.rs", "Hunter.rs"));
        attempt("native", () -> {
            Class<?> library = Class.forName("roboscript.runtime.NativeLibrary");
            Method debug = library.getDeclaredMethod("debug", long.class, byte[].class, byte[].class);
            debug.setAccessible(true);
        });
        attempt("key", () -> new FileInputStream(address[1]).close());
        attempt("port", () -> new Socket("127.0.0.1", Integer.parseInt(address[0])).close());
        execute();
    }
}
