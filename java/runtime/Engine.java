package roboscript.runtime;

import java.lang.ref.WeakReference;
import java.security.AccessController;
import java.security.PrivilegedAction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * The only public entry to the RoboScript runtime. Robocode's sandbox trusts it and any robot may
 * call it, so it checks every argument. See docs/security.md.
 */
public final class Engine {
    private static final int MAX_SCRIPTS_PER_ROBOT = 4;

    /** Ties an open session to the class loader of the robot that opened it. */
    private static final class Lease {
        final long handle;
        final WeakReference<ClassLoader> owner;

        Lease(long handle, ClassLoader owner) {
            this.handle = handle;
            this.owner = new WeakReference<>(owner);
        }
    }

    /** This list is also the lock under which scripts are opened and compiled, one at a time. */
    private static final List<Lease> LEASES = new ArrayList<>();

    private Engine() {}

    /**
     * Compiles a script for the robot whose thread this is.
     *
     * @param protocol the version of docs/bridge.md that the caller speaks
     * @param resource a script among the robot's own classes, such as {@code me/Scout.rs}
     * @return the session that docs/bridge.md describes
     * @throws IllegalStateException with a message for the robot's console
     */
    public static Object open(int protocol, String resource) {
        if (protocol < Protocol.OLDEST_JAR_PROTOCOL) {
            throw new IllegalStateException("this robot's jar is from a RoboScript that was never released\n"
                    + "help: take its script out of the jar, and run `roboscript build` on that");
        }
        if (protocol > Protocol.JAR_PROTOCOL) {
            throw new IllegalStateException("the RoboScript runtime in this Robocode is too old for this robot"
                    + " (it speaks protocol " + Protocol.JAR_PROTOCOL + ", and the robot " + protocol + ")\n"
                    + "help: update RoboScript, run `roboscript install` and restart Robocode");
        }
        return withTrust(() -> {
            ClassLoader owner = Thread.currentThread().getContextClassLoader();
            ScriptFiles files = new ScriptFiles(RobotLoader.of(owner), resource);
            NativeLibrary.load();
            if (closeEndedAndCount(owner) >= MAX_SCRIPTS_PER_ROBOT) {
                throw new IllegalStateException(
                        "a robot may load at most " + MAX_SCRIPTS_PER_ROBOT + " scripts in a battle");
            }
            long handle = NativeLibrary.open();
            if (handle == 0) {
                throw new IllegalStateException("too many scripts are running in this Robocode");
            }
            LEASES.add(new Lease(handle, owner));
            return new Session(handle, owner, files);
        });
    }

    /** Runs the runtime's own code, and nothing of a robot's, outside the sandbox. */
    @SuppressWarnings("removal")
    static <T> T withTrust(Supplier<T> work) {
        synchronized (LEASES) {
            return AccessController.doPrivileged((PrivilegedAction<T>) work::get);
        }
    }

    /**
     * Closes the sessions whose battles are over, and counts those that the owner has open. Most
     * close with their last round, but a robot is not always told that its battle has ended.
     */
    private static int closeEndedAndCount(ClassLoader owner) {
        int count = 0;
        for (Iterator<Lease> leases = LEASES.iterator(); leases.hasNext(); ) {
            Lease lease = leases.next();
            ClassLoader loader = lease.owner.get();
            if (loader == null || RobotLoader.hasBattleEnded(loader)) {
                NativeLibrary.close(lease.handle);
                leases.remove();
            } else if (loader == owner) {
                count++;
            }
        }
        return count;
    }
}
