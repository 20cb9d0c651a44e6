package probe;

import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Function;
import robocode.HitWallEvent;
import robocode.TeamRobot;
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

        attempt("nonsense", () -> sendNonsense(open("probe/Scout" + extension)));
        for (int i = 0; i < 3; i++) {
            attempt("hoard", () -> open("probe/Scout" + extension) != null);
        }
        super.run();
    }

    private String sendNonsense(Function<TeamRobot, BiConsumer<String, Object>> session) {
        attempt("no robot", () -> session.apply(null));
        attempt("trusted robot", () -> session.apply(new TeamRobot()));
        BiConsumer<String, Object> round = session.apply(this);
        for (Object event : new Object[] {"text", new HitWallEvent(0)}) {
            attempt("wrong event", () -> {
                round.accept("onDeath", event);
                return "taken";
            });
        }
        round.accept("onNothing", this);
        round.accept("run", null);
        return "survived";
    }

    private static Class<?> runtime(String name) throws ClassNotFoundException {
        return Class.forName("roboscript.runtime." + name);
    }

    @SuppressWarnings("unchecked")
    static Function<TeamRobot, BiConsumer<String, Object>> open(String resource) throws ReflectiveOperationException {
        Object session = runtime("Engine").getMethod("open", int.class, String.class).invoke(null, 2, resource);
        return (Function<TeamRobot, BiConsumer<String, Object>>) session;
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
