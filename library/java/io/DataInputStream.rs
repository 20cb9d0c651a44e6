package java.io;

/** Reads the values that a script's `DataOutputStream` saved, in the same order. */
public class DataInputStream extends InputStream {
    private Object[] values;
    private int nextIndex;

    public DataInputStream(InputStream stream) {
        super(stream.source);
    }

    /** How many values are left. */
    public int available() throws IOException {
        if (values == null) {
            Object saved = null;
            try {
                saved = readData(source);
            } catch (IllegalStateException e) {
                throw new IOException(e.getMessage());
            }
            values = saved == null ? new Object[0] : (Object[]) saved;
        }
        return values.length - nextIndex;
    }

    public int read() throws IOException {
        return available() == 0 ? -1 : readInt() & 0xFF;
    }

    public int read(byte[] target) throws IOException {
        int count = Math.min(target.length, available());
        for (int i = 0; i < count; i++) {
            target[i] = readByte();
        }
        return count == 0 && target.length > 0 ? -1 : count;
    }

    public boolean readBoolean() throws IOException {
        return (Boolean) nextValue();
    }

    public byte readByte() throws IOException {
        return (byte) readInt();
    }

    public short readShort() throws IOException {
        return (short) readInt();
    }

    public char readChar() throws IOException {
        return (Character) nextValue();
    }

    public int readInt() throws IOException {
        return (Integer) nextValue();
    }

    public long readLong() throws IOException {
        return (Long) nextValue();
    }

    public float readFloat() throws IOException {
        return (Float) nextValue();
    }

    public double readDouble() throws IOException {
        return (Double) nextValue();
    }

    public String readUTF() throws IOException {
        return (String) nextValue();
    }

    final Object nextValue() throws IOException {
        if (available() == 0) {
            throw new EOFException("`" + source + "` holds no more values");
        }
        return values[nextIndex++];
    }
}
