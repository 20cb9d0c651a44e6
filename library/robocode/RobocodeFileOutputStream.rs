package robocode;

/** Opens a data file for writing. Wrap it in a `PrintStream` or an `ObjectOutputStream`. */
public class RobocodeFileOutputStream extends OutputStream {
    private final String name;
    private byte[] pending = new byte[0];
    private int pendingCount;
    private boolean isClosed;

    /** Empties the file. */
    public RobocodeFileOutputStream(File file) throws IOException {
        this(file.getPath(), false);
    }

    public RobocodeFileOutputStream(String path) throws IOException {
        this(path, false);
    }

    public RobocodeFileOutputStream(String path, boolean append) throws IOException {
        name = new File(path).dataName();
        if (append) {
            appendText(name, "");
        } else {
            writeText(name, "");
        }
    }

    public void write(int value) throws IOException {
        checkOpen();
        if (pendingCount == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pendingCount + 16);
        }
        pending[pendingCount++] = (byte) value;
    }

    public void flush() throws IOException {
        if (pendingCount == 0) {
            return;
        }
        byte[] bytes = Arrays.copyOf(pending, pendingCount);
        pendingCount = 0;
        String text = Utf8.decode(bytes);
        if (!Arrays.equals(Utf8.encode(text), bytes)) {
            throw new IOException(
                    "these bytes are not text: save numbers with a `DataOutputStream`");
        }
        writeString(text);
    }

    public void close() throws IOException {
        flush();
        isClosed = true;
    }

    String destination() {
        return name;
    }

    void writeString(String text) throws IOException {
        checkOpen();
        flush();
        try {
            appendText(name, text);
        } catch (IllegalStateException e) {
            throw new IOException(e.getMessage());
        }
    }

    private void checkOpen() throws IOException {
        if (isClosed) {
            throw new IOException("`" + name + "` has been closed");
        }
    }
}
