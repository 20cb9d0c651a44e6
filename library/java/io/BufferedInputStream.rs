package java.io;

/** Changes nothing, since a data file is always read whole. */
public class BufferedInputStream extends InputStream {
    public BufferedInputStream(InputStream stream) {
        super(stream.source);
    }
}
