package probe;

import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import roboscript.RoboScript;
import roboscript.RoboScriptRobot;

/** Calls the runtime directly, as any Java robot may, and prints what each guard answers. */
public class Prober extends RoboScriptRobot {
    /** Not a constant, so that `roboscript build` does not look for these scripts. */
    private static String extension = ".rs";

    public Prober() {
        super(new RoboScript("Scout.rs"));
    }

    @Override
    public void run() {
        for (String name : new String[] {"../Secret", "probe/../Secret", "/Secret", "a.data/Secret", "a\\Secret"}) {
            attempt("path", () -> open(name + extension));
        }
        attempt("class file", () -> open("probe/Prober.class"));
        attempt("no name", () -> open(null));
        attempt("neighbour", () -> open("me/Scout" + extension) != null);
        attempt("natives", () -> {
            for (java.lang.reflect.Method method : runtime("NativeLibrary").getDeclaredMethods()) {
                if (method.getName().equals("open")) {
                    return method.invoke(null);
                }
            }
            return "missing";
        });

        attempt("requests", () -> sendNonsense(open("probe/Scout" + extension)));
        for (int i = 0; i < 3; i++) {
            attempt("hoard", () -> open("probe/Scout" + extension) != null);
        }
        super.run();
    }

    private String sendNonsense(UnaryOperator<byte[]> session) {
        attempt("null", () -> session.apply(null));
        attempt("short", () -> session.apply(new byte[3]));
        attempt("long", () -> session.apply(ByteBuffer.allocate(64).putInt(65).array()));
        attempt("negative", () -> session.apply(ByteBuffer.allocate(64).putInt(-1).array()));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 5000; i++) {
            ByteBuffer request = ByteBuffer.allocate(64).putInt(0).put((byte) random.nextInt(10)).putInt(i);
            for (int values = random.nextInt(4); values > 0; values--) {
                request.put((byte) "IIIIIIZSHB[\0\0\0".charAt(random.nextInt(14)));
                request.putInt(random.nextInt(8) > 0 ? random.nextInt(7) : random.nextInt());
            }
            try {
                session.apply(request.putInt(0, random.nextBoolean() ? request.position() : 64).array());
            } catch (IllegalStateException e) {
                refused++;
            }
        }
        return refused > 1000 && refused < 5000 ? "some refused" : refused + " refused";
    }

    private static Class<?> runtime(String name) throws ClassNotFoundException {
        return Class.forName("roboscript.runtime." + name);
    }

    @SuppressWarnings("unchecked")
    static UnaryOperator<byte[]> open(String resource) throws ReflectiveOperationException {
        return (UnaryOperator<byte[]>) runtime("Engine").getMethod("open", int.class, String.class).invoke(null, 1, resource);
    }

    private void attempt(String name, Callable<Object> action) {
        try {
            out.println(name + ": " + action.call());
        } catch (Exception e) {
            Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
            out.println(name + " refused: " + cause);
        }
    }
}
