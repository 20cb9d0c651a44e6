package java.io;

/** Saves a row of values in a data file, in the format of `writeData`. Close it when done. */
public class DataOutputStream extends FilterOutputStream {
    private Object[] values = new Object[4];
    private int count;
    private int savedCount;

    public DataOutputStream(OutputStream target) {
        super(target);
    }

    public void write(int value) throws IOException {
        writeByte(value);
    }

    public void writeBoolean(boolean value) throws IOException {
        addValue(value);
    }

    public void writeByte(int value) throws IOException {
        addValue((int) (byte) value);
    }

    public void writeShort(int value) throws IOException {
        addValue((int) (short) value);
    }

    public void writeChar(int value) throws IOException {
        addValue((char) value);
    }

    public void writeInt(int value) throws IOException {
        addValue(value);
    }

    public void writeLong(long value) throws IOException {
        addValue(value);
    }

    public void writeFloat(float value) throws IOException {
        addValue(value);
    }

    public void writeDouble(double value) throws IOException {
        addValue(value);
    }

    public void writeUTF(String text) throws IOException {
        addValue(text);
    }

    public void flush() throws IOException {
        if (count == savedCount) {
            return;
        }
        savedCount = count;
        try {
            writeData(destination(), Arrays.copyOf(values, count));
        } catch (IllegalStateException e) {
            throw new IOException(e.getMessage());
        }
    }

    public void close() throws IOException {
        flush();
        super.close();
    }

    /** Gives how many values there are now. */
    final int addValue(Object value) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = value;
        return count;
    }
}
