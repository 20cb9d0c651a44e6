package roboscript.runtime;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import robocode.TeamRobot;

/** One robot's script for one battle. Robots know it only by this interface of Java's. */
final class Session implements Function<TeamRobot, BiConsumer<String, Object>> {
    /** Lets a new battle begin with the last good save of a script that is broken now. */
    private static final Map<File, byte[]> LAST_GOOD_SAVES = new HashMap<>();

    final Link link;

    /** An error that came too late for its own round's console. */
    String lateReport;

    private final long handle;
    private final ClassLoader owner;
    private final ScriptFiles files;
    private byte[] running;
    private byte[] lastTried;
    private Thread ownersThread;

    /** A script with errors still gets a session, which reports them as each round begins. */
    Session(long handle, ClassLoader owner, ScriptFiles files) {
        this.link = new Link(handle);
        this.handle = handle;
        this.owner = owner;
        this.files = files;
        byte[] lastGoodSave = LAST_GOOD_SAVES.get(files.liveSource);
        compile(lastGoodSave == null ? files.packaged() : lastGoodSave);
    }

    /** Gives what runs the script for this round's robot. */
    @Override
    public BiConsumer<String, Object> apply(TeamRobot robot) {
        checkCaller();
        return new Round(this, robot, new Sandbox(robot.getClass(), owner));
    }

    /** Takes up a saved script if it is being watched. Gives a note for the console, or null. */
    String refresh() {
        return files.liveSource == null ? null : Engine.withTrust(this::reload);
    }

    void checkCaller() {
        Thread caller = Thread.currentThread();
        if (caller != ownersThread) {
            // Robots cannot subclass their way round this: the sandbox refuses to let them override it.
            if (caller.getContextClassLoader() != owner) {
                throw new IllegalStateException("this script belongs to another robot");
            }
            ownersThread = caller;
        }
    }

    private String reload() {
        byte[] saved = files.live();
        if (Arrays.equals(saved, lastTried)) {
            return null;
        }
        if (Arrays.equals(saved, running)) {
            lastTried = saved;
            return null;
        }
        String errors = compile(saved);
        if (!errors.isEmpty()) {
            return running == null ? null : errors + "\n" + files.name + " has errors, so its last good version goes on.";
        }
        LAST_GOOD_SAVES.put(files.liveSource, saved);
        return "Reloaded " + files.name + ".";
    }

    private String compile(byte[] bundle) {
        lastTried = bundle;
        String errors = new String(NativeLibrary.compile(handle, bundle), StandardCharsets.UTF_8);
        if (errors.isEmpty()) {
            running = bundle;
        }
        return errors;
    }
}
