package java.io;

/** Writes to a data file. Start with a `RobocodeFileOutputStream`. */
public abstract class OutputStream implements Closeable {
    /** The name of the data file at the end of the chain of streams. */
    abstract String destination();

    abstract void writeString(String text) throws IOException;

    /** Writes a byte. Together, the bytes must spell UTF-8 text. */
    public abstract void write(int value) throws IOException;

    public abstract void flush() throws IOException;

    public abstract void close() throws IOException;

    public void write(byte[] bytes) throws IOException {
        write(bytes, 0, bytes.length);
    }

    public void write(byte[] bytes, int start, int count) throws IOException {
        for (int i = start; i < start + count; i++) {
            write(bytes[i]);
        }
        flush();
    }
}
