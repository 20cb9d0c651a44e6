package roboscript.runtime;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.util.regex.Pattern;

/** Reads one script and its modules. These are the only files that a robot can name. */
final class ScriptFiles {
    /** No folder has a dot, which rules out `..` and every robot's `.data` folder. */
    private static final Pattern SCRIPT_PATH =
            Pattern.compile("([\\p{L}\\p{M}\\p{N}\\p{Sc}_ -]+/)*[\\p{L}\\p{M}\\p{N}\\p{Sc}_ .-]+\\.rs");

    private static final int MAX_PATH_LENGTH = 500;

    final String name;

    /** The script's file as its author edits it, or null unless live reload is on. */
    final File liveSource;

    private final URL root;
    private final String folder;

    ScriptFiles(RobotLoader robot, String resource) {
        if (!isScriptPath(resource)) {
            throw new IllegalStateException("that is not the name of a script: it must be a `.rs` file beside the"
                    + " robot's class, or in a folder below it");
        }
        // Loose robots share a root, and Robocode lets each read only its own package.
        if (!robot.isJar() && !isInPackage(resource, robot.packageFolder)) {
            throw new IllegalStateException("a robot may load scripts only from its own package's folder");
        }
        root = robot.root;
        folder = resource.substring(0, resource.lastIndexOf('/') + 1);
        name = resource.substring(folder.length());
        String live = robot.isJar() ? Options.liveSource(root.toString(), resource) : null;
        liveSource = live == null ? null : new File(live);
    }

    private static boolean isInPackage(String resource, String packageFolder) {
        return packageFolder != null && !packageFolder.isEmpty() && resource.startsWith(packageFolder);
    }

    private static boolean isScriptPath(String path) {
        return path != null && path.length() <= MAX_PATH_LENGTH && SCRIPT_PATH.matcher(path).matches();
    }

    /** Bundles the script as it was built into the robot. */
    byte[] packaged() {
        return Bundle.gather(this::openPackaged, name);
    }

    /** Bundles the script as its author last saved it. */
    byte[] live() {
        return Bundle.gather(this::openLive, name);
    }

    private InputStream openLive(String path) throws IOException {
        File file = path.equals(name) ? liveSource : new File(liveSource.getParentFile(), checked(path));
        return new FileInputStream(file);
    }

    private static String checked(String path) throws IOException {
        if (!isScriptPath(path)) {
            throw new IOException("a module cannot have this name");
        }
        return path;
    }

    private InputStream openPackaged(String path) throws IOException {
        String escaped = URLEncoder.encode(folder + checked(path), "UTF-8").replace("+", "%20").replace("%2F", "/");
        @SuppressWarnings("deprecation")
        URLConnection connection = new URL(root + escaped).openConnection();
        // A cached jar stays open, and goes stale when the robot is rebuilt.
        connection.setUseCaches(false);
        return connection.getInputStream();
    }
}
