package java.io;

/** Gathers text, and writes it at `flush()` or `close()`. */
public class BufferedOutputStream extends FilterOutputStream {
    private static final int FULL = 8192;

    private final StringBuilder pending = new StringBuilder();

    public BufferedOutputStream(OutputStream target) {
        super(target);
    }

    public BufferedOutputStream(OutputStream target, int size) {
        super(target);
    }

    public void write(int value) throws IOException {
        writePending();
        super.write(value);
    }

    public void flush() throws IOException {
        writePending();
        super.flush();
    }

    public void close() throws IOException {
        writePending();
        super.close();
    }

    void writeString(String text) throws IOException {
        if (pending.append(text).length() >= FULL) {
            writePending();
        }
    }

    private void writePending() throws IOException {
        if (pending.length() > 0) {
            String text = pending.toString();
            pending.setLength(0);
            super.writeString(text);
        }
    }
}
