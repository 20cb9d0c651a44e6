package java.io;

/** Adds `newLine()` to another writer, which gathers text already. */
public class BufferedWriter extends Writer {
    private final Writer target;

    public BufferedWriter(Writer target) {
        this.target = target;
    }

    public void newLine() throws IOException {
        write("\n");
    }

    public void write(String text) throws IOException {
        target.write(text);
    }

    public void flush() throws IOException {
        target.flush();
    }

    public void close() throws IOException {
        target.close();
    }
}
