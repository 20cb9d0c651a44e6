package java.io;

/** Reads the objects that a script's `ObjectOutputStream` saved, in the same order. */
public class ObjectInputStream extends DataInputStream {
    public ObjectInputStream(InputStream stream) throws IOException {
        super(stream);
        if (available() == 0) {
            throw new EOFException("`" + source + "` is empty");
        }
    }

    public Object readObject() throws IOException {
        return nextValue();
    }
}
