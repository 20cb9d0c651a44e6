package java.io;

/** Writes text to a data file. Start with a `RobocodeFileWriter`. */
public abstract class Writer implements Closeable {
    public abstract void write(String text) throws IOException;

    public abstract void flush() throws IOException;

    public abstract void close() throws IOException;

    public void write(int c) throws IOException {
        write("" + (char) c);
    }

    public void write(char[] text) throws IOException {
        write(new String(text));
    }

    public void write(String text, int start, int count) throws IOException {
        write(text.substring(start, start + count));
    }

    public Writer append(Object text) throws IOException {
        write("" + text);
        return this;
    }
}
