package roboscript.runtime;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;

/**
 * The compiler and the virtual machine. Robots cannot reach this class, so they never see a handle.
 */
final class NativeLibrary {
    private static final String FOLDER_PREFIX = "roboscript-native-";
    private static final String FILE_NAME = System.mapLibraryName("roboscript");

    private static boolean isLoaded;
    private static String failure;

    private NativeLibrary() {}

    /** Starts logging, and tracing to this UTF-8 path unless it is empty. */
    private static native void initialize(byte[] traceFile);

    /** Returns a new session's handle, or 0 if there are too many. */
    static native long open();

    static native void close(long handle);

    /** Connects a session that has no script yet to a debug adapter. Both texts are UTF-8. */
    static native void debug(long handle, byte[] address, byte[] scriptPath);

    /** Returns the paths of the modules that a file imports, one on each line, in UTF-8. */
    static native byte[] imports(byte[] source);

    /** Compiles `Bundle` bytes into the session, and returns the errors, if any, in UTF-8. */
    static native byte[] compile(long handle, byte[] bundle);

    /**
     * Answers a request of `count` words. The first two are passed as arguments too, so that most
     * requests need no copy of the array. The result has the outcome in its low half and the
     * reply's length in its high half. A reply of up to `SHORT_REPLY_WORDS` is put in `words`.
     */
    static native long exchange(long handle, int kind, int count, long first, long second, long[] words);

    /** Returns the last reply, when it was too long for `exchange` to deliver. */
    static native long[] takeLongReply(long handle);

    /**
     * Loads the library once, or throws the reason why it cannot. Call it within
     * `Engine.withTrust`.
     */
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
        Path folder = newPrivateFolder();
        try (InputStream library = NativeLibrary.class.getResourceAsStream("native-library")) {
            if (library == null) {
                throw new IOException("the runtime jar does not hold it");
            }
            copy(library, folder.resolve(FILE_NAME).toFile());
            System.load(folder.resolve(FILE_NAME).toString());
        } finally {
            if (!delete(folder.toFile())) {
                deleteEarlierCopies(folder.getParent().toFile());
            }
        }
    }

    /**
     * `Files.createTempDirectory` would spend as long on its random name as all the rest of loading
     * takes.
     */
    private static Path newPrivateFolder() throws IOException {
        Path parent = temporaryFolder();
        Path folder = parent.resolve(FOLDER_PREFIX + Long.toHexString(System.nanoTime()));
        try {
            if (!parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return Files.createDirectory(folder);
            }
            return Files.createDirectory(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } catch (FileAlreadyExistsException taken) {
            return Files.createTempDirectory(parent, FOLDER_PREFIX);
        }
    }

    /**
     * On Windows, Java loads a library only by a path within the system's code page. The usual
     * folder is under the user's, whose name may be outside it.
     */
    private static Path temporaryFolder() throws IOException {
        Path usual = Paths.get(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        String shared = File.separatorChar == '\\' ? System.getenv("ProgramData") : null;
        if (shared == null) {
            return usual;
        }
        Charset codePage = Charset.forName(System.getProperty("sun.jnu.encoding", "US-ASCII"));
        boolean canLoad = codePage.newEncoder().canEncode(usual.toFile().getCanonicalPath());
        return canLoad ? usual : Paths.get(shared);
    }

    private static void copy(InputStream in, File file) throws IOException {
        // Other users may add files to a folder under ProgramData, but cannot change ours.
        if (!file.createNewFile()) {
            throw new IOException(file + " exists already");
        }
        try (OutputStream out = new FileOutputStream(file)) {
            byte[] chunk = new byte[128 << 10];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                out.write(chunk, 0, count);
            }
        }
    }

    private static boolean delete(File folder) {
        new File(folder, FILE_NAME).delete();
        return folder.delete();
    }

    /**
     * Windows keeps a library's file while it is loaded, so each run clears up after earlier ones.
     */
    private static void deleteEarlierCopies(File temporaryFolder) {
        long anHourAgo = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        File[] folders = temporaryFolder.listFiles(
                file -> file.getName().startsWith(FOLDER_PREFIX) && file.lastModified() < anHourAgo);
        for (File folder : folders == null ? new File[0] : folders) {
            delete(folder);
        }
    }
}
