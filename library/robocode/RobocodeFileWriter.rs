package robocode;

/** Opens a data file for writing text. Close it, or the text is lost. */
public class RobocodeFileWriter extends OutputStreamWriter {
    /** Empties the file. */
    public RobocodeFileWriter(File file) throws IOException {
        super(new RobocodeFileOutputStream(file));
    }

    public RobocodeFileWriter(String path) throws IOException {
        super(new RobocodeFileOutputStream(path));
    }

    public RobocodeFileWriter(String path, boolean append) throws IOException {
        super(new RobocodeFileOutputStream(path, append));
    }
}
