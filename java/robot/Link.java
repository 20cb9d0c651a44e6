package roboscript;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * One script's line to the runtime, for a battle. It writes requests and reads replies in the
 * format of docs/bridge.md, in one buffer: a reply must be read before the next request is begun.
 */
final class Link {
    static final byte LINK = 0;
    static final byte BEGIN_ROUND = 1;
    static final byte ENTER = 2;
    static final byte ANSWER = 3;
    static final byte GO_ON = 4;
    static final byte FAIL = 5;
    static final byte UNWIND = 6;
    static final byte RELEASE_FUNCTION = 7;
    static final byte DROPPED_OBJECTS = 8;
    static final byte NOTE_EVENT = 9;
    static final byte LAST_ROUND = 10;
    static final byte LOG_REPORT = 11;

    /** Script-held objects are in the JVM's heap, which all robots share. */
    static final int MAX_OBJECTS = 500_000;
    private static final int SWEEP_INTERVAL = 1024;
    private static final int USUAL_BYTES = 4096;

    /** An error that came too late for its own round's console. */
    String lateReport;

    private final UnaryOperator<byte[]> session;
    private final Supplier<String> compiler;
    private final HostObjects objects = new HostObjects();
    private ByteBuffer buffer = ByteBuffer.allocate(USUAL_BYTES);
    private int nextSweep = SWEEP_INTERVAL;
    private int turn;

    @SuppressWarnings("unchecked")
    Link(Object runtimeSession) {
        session = (UnaryOperator<byte[]>) runtimeSession;
        compiler = (Supplier<String>) runtimeSession;
        begin(LINK).putString(Dispatch.BUILT_BY).putString(Dispatch.CALL_KEYS).putString(Dispatch.TYPE_NAMES).send();
    }

    /** Lets the runtime pick up a saved script, and gives what it has to say about it, or null. */
    String refresh() {
        return compiler.get();
    }

    void setTurn(long turn) {
        this.turn = (int) turn;
    }

    /** Frees the objects that the script has dropped, now and then. Tells whether more may be added. */
    boolean makeRoomForObjects() {
        if (objects.size() >= nextSweep) {
            sweep(false);
            if (objects.size() >= MAX_OBJECTS) {
                sweep(true);
            }
            nextSweep = Math.min(objects.size() + SWEEP_INTERVAL, MAX_OBJECTS);
        }
        return objects.size() < MAX_OBJECTS;
    }

    private void sweep(boolean collectFirst) {
        begin(DROPPED_OBJECTS).putBoolean(collectFirst).send();
        for (int count = getRawInt(); count > 0; count--) {
            objects.release(getRawInt());
        }
    }

    Link begin(byte request) {
        if (buffer.capacity() > 16 * USUAL_BYTES) {
            buffer = ByteBuffer.allocate(USUAL_BYTES);
        }
        buffer.position(Integer.BYTES);
        buffer.put(request).putInt(turn);
        return this;
    }

    void send() {
        buffer.putInt(0, buffer.position());
        byte[] reply = session.apply(buffer.array());
        if (reply != buffer.array()) {
            buffer = ByteBuffer.wrap(reply);
        }
        buffer.position(0);
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            ByteBuffer larger = ByteBuffer.allocate(2 * buffer.capacity() + bytes);
            buffer = larger.put(buffer.array(), 0, buffer.position());
        }
        return buffer;
    }

    private ByteBuffer tagged(char tag, int bytes) {
        return room(1 + bytes).put((byte) tag);
    }

    Link putNull() {
        tagged('\0', 0);
        return this;
    }

    Link putBoolean(boolean value) {
        tagged('Z', 1).put((byte) (value ? 1 : 0));
        return this;
    }

    Link putChar(char value) {
        tagged('C', 2).putChar(value);
        return this;
    }

    Link putInt(int value) {
        tagged('I', 4).putInt(value);
        return this;
    }

    Link putLong(long value) {
        tagged('J', 8).putLong(value);
        return this;
    }

    Link putFloat(float value) {
        tagged('F', 4).putFloat(value);
        return this;
    }

    Link putDouble(double value) {
        tagged('D', 8).putDouble(value);
        return this;
    }

    Link putString(String value) {
        if (value == null) {
            return putNull();
        }
        tagged('S', 4 + 2 * value.length()).putInt(value.length());
        for (int i = 0; i < value.length(); i++) {
            buffer.putChar(value.charAt(i));
        }
        return this;
    }

    Link putVec(Vec value) {
        tagged('V', 16).putDouble(value.x).putDouble(value.y);
        return this;
    }

    Link putRect(Rect value) {
        tagged('R', 32).putDouble(value.x).putDouble(value.y).putDouble(value.width).putDouble(value.height);
        return this;
    }

    Link putColor(Color value) {
        if (value == null) {
            return putNull();
        }
        tagged('K', 4).putInt(value.getRGB());
        return this;
    }

    Link putData(byte[] value) {
        tagged('B', 4 + value.length).putInt(value.length).put(value);
        return this;
    }

    Link putObject(Object value) {
        if (value == null) {
            return putNull();
        }
        tagged('H', 16).putInt(objects.add(value)).putInt(objects.type(value)).putLong(objects.identity(value));
        return this;
    }

    Link putObjects(List<?> values) {
        tagged('[', 4).putInt(values.size());
        values.forEach(this::putObject);
        return this;
    }

    Link putStrings(String[] values) {
        if (values == null) {
            return putNull();
        }
        tagged('[', 4).putInt(values.length);
        for (String value : values) {
            putString(value);
        }
        return this;
    }

    /** Reads a value's tag. The script's types are checked, so it only tells null from the rest. */
    boolean hasValue() {
        return buffer.get() != 0;
    }

    private ByteBuffer value() {
        buffer.get();
        return buffer;
    }

    byte getRawByte() {
        return buffer.get();
    }

    int getRawInt() {
        return buffer.getInt();
    }

    boolean getBoolean() {
        return value().get() != 0;
    }

    int getInt() {
        return value().getInt();
    }

    long getLong() {
        return value().getLong();
    }

    float getFloat() {
        return value().getFloat();
    }

    double getDouble() {
        return value().getDouble();
    }

    String getString() {
        if (!hasValue()) {
            return null;
        }
        char[] text = new char[buffer.getInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = buffer.getChar();
        }
        return new String(text);
    }

    Vec getVec() {
        return new Vec(value().getDouble(), buffer.getDouble());
    }

    Rect getRect() {
        return new Rect(value().getDouble(), buffer.getDouble(), buffer.getDouble(), buffer.getDouble());
    }

    Color getColor() {
        return hasValue() ? new Color(buffer.getInt(), true) : null;
    }

    byte[] getData() {
        if (!hasValue()) {
            return null;
        }
        byte[] bytes = new byte[buffer.getInt()];
        buffer.get(bytes);
        return bytes;
    }

    Object getObject() {
        return hasValue() ? objects.get(buffer.getInt()) : null;
    }

    private int getLength() {
        if (!hasValue()) {
            throw new IllegalArgumentException("the array is null");
        }
        return buffer.getInt();
    }

    char[] getChars() {
        char[] values = new char[getLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value().getChar();
        }
        return values;
    }

    int[] getInts() {
        int[] values = new int[getLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = getInt();
        }
        return values;
    }

    Vec[] getVecs() {
        Vec[] values = new Vec[getLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = getVec();
        }
        return values;
    }
}
