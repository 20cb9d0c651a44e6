package java.io;

/** Reads a string. */
public class StringReader extends Reader {
    public StringReader(String text) {
        super(text);
    }
}
