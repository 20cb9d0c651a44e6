package roboscript.runtime;

import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Reads what a robot's class loader knows. Robocode makes one loader for each robot in each battle.
 */
final class RobotLoader {
    private static final Object UNKNOWN = new Object();

    /** The robot's jar, or the folder that holds its packages. */
    final URL root;

    /** The folder of the robot's main class within the root, such as `me/`, or null if unknown. */
    final String packageFolder;

    private RobotLoader(URL root, String packageFolder) {
        this.root = root;
        this.packageFolder = packageFolder;
    }

    static RobotLoader of(ClassLoader loader) {
        if (!(loader instanceof URLClassLoader) || !loader.getClass().getName().startsWith("net.sf.robocode.")) {
            throw new IllegalStateException("a script can be loaded only on a robot's own thread");
        }
        Object mainClass = field(loader, "fullClassName");
        String name = mainClass instanceof String ? ((String) mainClass).replace('.', '/') : null;
        // Only the first URL is Robocode's, since a robot can add more.
        URL root = ((URLClassLoader) loader).getURLs()[0];
        String packageFolder = name == null ? null : name.substring(0, name.lastIndexOf('/') + 1);
        return new RobotLoader(root, packageFolder);
    }

    boolean isJar() {
        return root.getProtocol().equals("jar");
    }

    /** Robocode clears this field when it is done with the loader. */
    static boolean hasBattleEnded(ClassLoader loader) {
        return field(loader, "robotProxy") == null;
    }

    /**
     * Reads a private field of the loader, or returns `UNKNOWN` if this Robocode has no such field.
     */
    private static Object field(ClassLoader loader, String name) {
        try {
            Field field = loader.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(loader);
        } catch (ReflectiveOperationException e) {
            return UNKNOWN;
        }
    }
}
