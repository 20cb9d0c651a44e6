package roboscript;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import robocode._RobotBase;

/**
 * A compiled script. Making one never throws, because Robocode bans a robot whose constructor
 * does: whatever is wrong is shown in the robot's console when the round starts.
 */
public final class RoboScript {
    /**
     * The runtime is found by name, because Robocode does not list a robot that refers to a missing
     * class.
     */
    private static final String ENGINE = "roboscript.runtime.Engine";

    /**
     * The open sessions of each class, by script. Robocode loads a robot's classes anew for each
     * copy of it in each battle, so an entry lasts for one battle and is never shared.
     */
    private static final ClassValue<Map<String, Object>> SESSIONS = new ClassValue<Map<String, Object>>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> owner) {
            return new HashMap<>();
        }
    };

    private Object session;
    private LoadError failure;

    /**
     * Loads and compiles a script, once in a battle.
     *
     * @param fileName the script's file, beside the class that calls this, loose or in a jar
     */
    public RoboScript(String fileName) {
        try {
            Class<?> owner = caller();
            String folder = owner.getName().substring(0, owner.getName().lastIndexOf('.') + 1).replace('.', '/');
            String resource = folder + fileName;
            Map<String, Object> sessions = SESSIONS.get(owner);
            if (!sessions.containsKey(resource)) {
                sessions.put(resource, open(resource));
            }
            session = sessions.get(resource);
        } catch (LoadError e) {
            failure = e;
        } catch (RuntimeException | LinkageError e) {
            failure = new LoadError("cannot load " + fileName + ": " + e);
        }
    }

    /** Returns the receiver of this round's events, or null if the script could not be loaded. */
    @SuppressWarnings("unchecked")
    BiConsumer<String, Object> newRound(_RobotBase robot) {
        return session == null ? null : ((Function<_RobotBase, BiConsumer<String, Object>>) session).apply(robot);
    }

    void checkLoaded() {
        if (failure != null) {
            throw failure;
        }
    }

    /** Returns, as part of a sentence, why the runtime cannot run the script, or null if it can. */
    String obstacle() {
        if (failure != null) {
            return failure.summary;
        }
        return ((BooleanSupplier) session).getAsBoolean() ? null : "this Robocode's RoboScript runtime cannot compile the script";
    }

    /** Finds the class that called the constructor, since the script lies beside it. */
    private static Class<?> caller() {
        ClassLoader robotsLoader = Thread.currentThread().getContextClassLoader();
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (!frame.getClassName().equals(RoboScript.class.getName())) {
                try {
                    Class<?> owner = Class.forName(frame.getClassName(), false, robotsLoader);
                    if (owner.getClassLoader() == robotsLoader) {
                        return owner;
                    }
                } catch (ClassNotFoundException e) {
                    break;
                }
                break;
            }
        }
        throw new LoadError("`new RoboScript(...)` must be called by one of the robot's own classes");
    }

    private static Object open(String resource) {
        try {
            Method open = Class.forName(ENGINE).getMethod("open", int.class, String.class);
            return open.invoke(null, JarProtocol.VERSION, resource);
        } catch (ClassNotFoundException e) {
            throw new LoadError(
                    "this robot needs the RoboScript runtime, which this Robocode does not have\n"
                            + "help: run `roboscript install` and restart Robocode",
                    "this Robocode has no RoboScript runtime");
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            throw new LoadError(String.valueOf(cause instanceof IllegalStateException ? cause.getMessage() : cause));
        } catch (ReflectiveOperationException e) {
            throw new LoadError("the RoboScript runtime in this Robocode is damaged: " + e
                    + "\nhelp: run `roboscript install` and restart Robocode");
        }
    }
}
