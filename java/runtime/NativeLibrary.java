package roboscript.runtime;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The compiler and the virtual machine. Robots cannot reach this class, so they never see a handle. */
final class NativeLibrary {
    private static final String FOLDER_PREFIX = "roboscript-native-";
    private static final String FILE_NAME = System.mapLibraryName("roboscript");

    private static boolean isLoaded;
    private static String failure;

    private NativeLibrary() {}

    /** Starts logging, and tracing to this UTF-8 path unless it is empty. */
    private static native void initialize(byte[] traceFile);

    /** A new session's handle, or 0 if there are too many. */
    static native long open();

    static native void close(long handle);

    /** The paths of the modules that a file imports, a line each, in UTF-8. */
    static native byte[] imports(byte[] source);

    /** Compiles `Bundle` bytes into the session, and gives the errors in UTF-8; none if it worked. */
    static native byte[] compile(long handle, byte[] bundle);

    /** Answers a request, in the same array if the reply fits. */
    static native byte[] exchange(
            long handle, byte[] request, int capacity, long first, long second, long third, long fourth, long fifth);

    /** Call it within `Engine.withTrust`. */
    static void load() {
        if (!isLoaded && failure == null) {
            try {
                unpackAndLoad();
                initialize(Options.traceFile().getBytes(StandardCharsets.UTF_8));
                isLoaded = true;
            } catch (IOException | UnsatisfiedLinkError e) {
                failure = "the RoboScript runtime cannot load its native library: " + e.getMessage() + "\n"
                        + "help: run `roboscript install` on this computer. Java must be for the same processor as"
                        + " roboscript (this one is " + System.getProperty("os.arch") + "), and programs must be"
                        + " allowed to run from " + System.getProperty("java.io.tmpdir");
            }
        }
        if (failure != null) {
            throw new IllegalStateException(failure);
        }
    }

    private static void unpackAndLoad() throws IOException {
        Path folder = Files.createTempDirectory(FOLDER_PREFIX).toAbsolutePath();
        try (InputStream library = NativeLibrary.class.getResourceAsStream("native-library")) {
            if (library == null) {
                throw new IOException("the runtime jar does not hold it");
            }
            Files.copy(library, folder.resolve(FILE_NAME));
            System.load(folder.resolve(FILE_NAME).toString());
        } finally {
            if (!delete(folder.toFile())) {
                deleteEarlierCopies(folder.getParent().toFile());
            }
        }
    }

    private static boolean delete(File folder) {
        new File(folder, FILE_NAME).delete();
        return folder.delete();
    }

    /** Windows keeps a library's file while it is loaded, so each run clears up after earlier ones. */
    private static void deleteEarlierCopies(File temporaryFolder) {
        long anHourAgo = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        File[] folders = temporaryFolder.listFiles(
                file -> file.getName().startsWith(FOLDER_PREFIX) && file.lastModified() < anHourAgo);
        for (File folder : folders == null ? new File[0] : folders) {
            delete(folder);
        }
    }
}
