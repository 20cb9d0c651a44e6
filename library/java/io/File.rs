package java.io;

/** The robot's data folder, or a file in it. Get one from `getDataFile`. */
public class File {
    public static final String separator = "/";

    /** Stands for the folder in paths, since a script is not told where it really is. */
    static final String DATA_FOLDER = "robot.data";

    private final String path;

    public File(String path) {
        this.path = path.replace('\\', '/');
    }

    public File(String folder, String name) {
        this(folder + separator + name);
    }

    public File(File folder, String name) {
        this(folder.path, name);
    }

    public String getName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public String getPath() {
        return path;
    }

    public String getAbsolutePath() {
        return path;
    }

    public boolean isDirectory() {
        return path.equals(DATA_FOLDER);
    }

    public boolean isFile() {
        return !isDirectory() && dataFileExists(dataName());
    }

    public boolean exists() {
        return isDirectory() || isFile();
    }

    public boolean canRead() {
        return exists();
    }

    /** The size in bytes, which is 0 if there is no such file. */
    public long length() {
        return isDirectory() ? 0 : dataFileLength(dataName());
    }

    /** Makes an empty file unless there is one, and tells whether it did. */
    public boolean createNewFile() {
        if (exists()) {
            return false;
        }
        writeText(dataName(), "");
        return true;
    }

    public boolean delete() {
        return !isDirectory() && deleteDataFile(dataName());
    }

    /** The names in the data folder, or `null` if this is a file. */
    public String[] list() {
        return isDirectory() ? listDataFiles() : null;
    }

    public File[] listFiles() {
        String[] names = list();
        if (names == null) {
            return null;
        }
        File[] files = new File[names.length];
        for (int i = 0; i < names.length; i++) {
            files[i] = new File(this, names[i]);
        }
        return files;
    }

    public boolean equals(Object other) {
        return other instanceof File && path.equals(((File) other).path);
    }

    public int hashCode() {
        return path.hashCode();
    }

    public String toString() {
        return path;
    }

    /** The name that the built-in file functions take. They check the rest of it. */
    final String dataName() {
        if (!path.startsWith(DATA_FOLDER + separator)) {
            throw new SecurityException(
                    "`" + path + "` is outside the robot's data folder: write `getDataFile(name)`");
        }
        return path.substring(DATA_FOLDER.length() + 1);
    }
}
