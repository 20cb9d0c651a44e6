package roboscript.runtime;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import robocode._RobotBase;

/** One robot's script for one battle. Robots see it only through the JDK's interfaces. */
final class Session implements Function<_RobotBase, BiConsumer<String, Object>>, BooleanSupplier {
    /** Lets a new battle begin with the last good save of a script that is broken now. */
    private static final Map<File, byte[]> LAST_GOOD_SAVES = new HashMap<>();

    final Link link;
    final Sweeper sweeper;

    // What the console has shown of this version of the script.
    Reports reports = new Reports();
    final Set<String> warningsGiven = new HashSet<>();

    /** The report of an error that came too late for its own round's console, or null. */
    String lateReport;

    private final long handle;
    private final ClassLoader owner;
    private final ScriptFiles files;
    /** The last bundle that compiled, or null if none has. */
    private byte[] running;
    /** The last bundle that was tried, which is kept so that its errors are shown only once. */
    private byte[] lastTried;
    private Thread ownersThread;

    /** A script with errors still gets a session, which reports them as each round begins. */
    Session(long handle, ClassLoader owner, ScriptFiles files) {
        HostObjects objects = new HostObjects();
        this.link = new Link(handle, objects);
        this.sweeper = new Sweeper(link, objects);
        this.handle = handle;
        this.owner = owner;
        this.files = files;
        // Only the user's own scripts have a live source, so no other robot is ever debugged.
        if (files.liveSource != null && !Options.debugAddress().isEmpty()) {
            NativeLibrary.debug(
                    handle,
                    Options.debugAddress().getBytes(StandardCharsets.UTF_8),
                    files.liveSource.getPath().getBytes(StandardCharsets.UTF_8));
        }
        byte[] lastGoodSave = LAST_GOOD_SAVES.get(files.liveSource);
        compile(lastGoodSave == null ? files.packaged() : lastGoodSave);
    }

    /** Begins a round for the robot object that Robocode has made for it. */
    @Override
    public BiConsumer<String, Object> apply(_RobotBase robot) {
        checkCaller();
        return new Round(this, robot, new Sandbox(robot.getClass(), owner));
    }

    /** Tells whether the script has compiled. */
    @Override
    public boolean getAsBoolean() {
        return running != null;
    }

    /**
     * Recompiles the script if live reload is on and it has changed. Returns a notice to print, or
     * null.
     */
    String reloadIfChanged() {
        return files.liveSource == null ? null : Engine.withTrust(this::reload);
    }

    /** Throws unless the calling thread belongs to the robot that opened this session. */
    void checkCaller() {
        Thread caller = Thread.currentThread();
        if (caller != ownersThread) {
            // The sandbox does not let a robot's own thread class override this method.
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
            if (running == null) {
                // With no good version to run, the session itself reports the errors in each round.
                return null;
            }
            return errors + "\n" + files.name + " has errors, so its last good version goes on.";
        }
        LAST_GOOD_SAVES.put(files.liveSource, saved);
        reports = new Reports();
        warningsGiven.clear();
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
