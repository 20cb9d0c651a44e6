package java.io;

/** Saves objects in a data file, in the format of `writeData`. Close it when done. */
public class ObjectOutputStream extends DataOutputStream {
    /**
     * Saving rewrites the whole file, so after this many values it waits for `flush` or `close`.
     */
    private static final int SAVED_AT_ONCE = 8;

    public ObjectOutputStream(OutputStream target) throws IOException {
        super(target);
    }

    public void writeObject(Object value) throws IOException {
        if (addValue(value) <= SAVED_AT_ONCE) {
            flush();
        }
    }
}
