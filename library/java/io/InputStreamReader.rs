package java.io;

/** Reads a stream's file as text, whose encoding it finds as `readText` does. */
public class InputStreamReader extends Reader {
    public InputStreamReader(InputStream stream) {
        super(stream.wholeText());
    }
}
