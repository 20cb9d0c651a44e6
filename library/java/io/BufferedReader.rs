package java.io;

/** Reads text a line at a time. */
public class BufferedReader extends Reader {
    public BufferedReader(Reader reader) {
        super(reader.takeRest());
    }

    /** The next line without its ending, or `null` at the end. */
    public String readLine() throws IOException {
        return takeLine();
    }
}
