package java.util.zip;

/** Changes nothing: saved values are always compressed, and text never is. */
public class GZIPOutputStream extends BufferedOutputStream {
    public GZIPOutputStream(OutputStream target) throws IOException {
        super(target);
    }

    public void finish() throws IOException {
        flush();
    }
}
