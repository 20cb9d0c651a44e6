package java.util.zip;

/** Reads what a script's `GZIPOutputStream` wrote. */
public class GZIPInputStream extends InputStream {
    public GZIPInputStream(InputStream stream) throws IOException {
        super(stream.source);
        String text = wholeText();
        if (text.isEmpty()) {
            throw new EOFException("`" + source + "` is empty");
        }
        if (text.charAt(0) == 0x1F) {
            throw new IOException(
                    "`" + source + "` was compressed by a Java robot, and a script cannot read it");
        }
    }
}
