package roboscript;

import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import robocode.TeamRobot;

/**
 * A compiled script. Making one never throws, because Robocode bans a robot whose constructor
 * does: whatever is wrong is shown in the robot's console when the round starts.
 */
public final class RoboScript {
    /** Looked up by name: Robocode does not list a robot that refers to a missing class. */
    private static final String ENGINE = "roboscript.runtime.Engine";
    private static final int PROTOCOL = 2;

    /** Robocode loads a robot's classes anew for each battle, and so for each copy of the robot. */
    private static final ClassValue<Map<String, Object>> SESSIONS = new ClassValue<Map<String, Object>>() {
        @Override
        protected Map<String, Object> computeValue(Class<?> owner) {
            return new HashMap<>();
        }
    };

    private Object session;
    private ScriptError failure;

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
        } catch (ScriptError e) {
            failure = e;
        } catch (RuntimeException | LinkageError e) {
            failure = ScriptError.saying("cannot load " + fileName + ": " + e);
        }
    }

    /** Gives what takes this round's events, or null if the script could not be loaded. */
    @SuppressWarnings("unchecked")
    BiConsumer<String, Object> newRound(TeamRobot robot) {
        return session == null ? null : ((Function<TeamRobot, BiConsumer<String, Object>>) session).apply(robot);
    }

    void checkLoaded() {
        if (failure != null) {
            throw failure;
        }
    }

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
        throw ScriptError.saying("`new RoboScript(...)` must be called by one of the robot's own classes");
    }

    private static Object open(String resource) {
        try {
            return Class.forName(ENGINE).getMethod("open", int.class, String.class).invoke(null, PROTOCOL, resource);
        } catch (ClassNotFoundException e) {
            throw ScriptError.saying("this robot needs the RoboScript runtime, which this Robocode does not have\n"
                    + "help: run `roboscript install` and restart Robocode,"
                    + " or rebuild the robot with `roboscript build --portable`");
        } catch (InvocationTargetException e) {
            Throwable cause = e.getCause();
            throw ScriptError.saying(cause instanceof IllegalStateException ? cause.getMessage() : cause.toString());
        } catch (ReflectiveOperationException e) {
            throw ScriptError.saying("the RoboScript runtime in this Robocode is damaged: " + e
                    + "\nhelp: run `roboscript install` and restart Robocode");
        }
    }
}
