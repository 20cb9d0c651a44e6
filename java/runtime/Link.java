package roboscript.runtime;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import robocode.TeamRobot;

/**
 * Writes requests to a script's machine and reads its replies, in the words of `bridge/wire.rs`. Both
 * use one array, so a reply must be read before the next request is begun.
 *
 * <p>A `ByteBuffer` would be shorter, but the JIT takes far longer over code that uses one.
 */
final class Link {
    /** With the robot's name and the round. `Round.startUp` reads the reply. */
    static final int BEGIN_ROUND = 0;
    /** With a pair, of what to run and its number, the event or null, and perhaps a forecast. */
    static final int ENTER = 1;
    /** With the result of the call that waits, or null. */
    static final int ANSWER = 2;
    /** After a pause. */
    static final int GO_ON = 3;
    /** With a message, which ends the innermost script code with an error. */
    static final int FAIL = 4;
    /** With the number of entries to keep. */
    static final int UNWIND = 5;
    /** With a function's number. */
    static final int RELEASE_FUNCTION = 6;
    /** With whether to collect first. The reply is a count, and that many slots. */
    static final int DROPPED_OBJECTS = 7;
    /** With the turn, for the trace. */
    static final int NOTE_TURN = 8;
    /** With a handler's name, for the trace. */
    static final int NOTE_EVENT = 9;
    /** Closes the session when this thread ends. */
    static final int LAST_ROUND = 10;
    /** Logs the last error's report, once in a session. */
    static final int LOG_REPORT = 11;

    /** Script-held objects are in the JVM's heap, which all robots share. */
    static final int MAX_OBJECTS = 500_000;
    private static final int SWEEP_INTERVAL = 1024;
    private static final int SHORT_REPLY_WORDS = 512;

    private final long handle;
    private final HostObjects objects = new HostObjects();
    private long[] words = new long[SHORT_REPLY_WORDS];
    private int at;
    private int request;
    private int nextSweep = SWEEP_INTERVAL;

    Link(long handle) {
        this.handle = handle;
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
        for (int count = getInt(); count > 0; count--) {
            objects.release(getInt());
        }
    }

    Link begin(int kind) {
        if (words.length > 16 * SHORT_REPLY_WORDS) {
            words = new long[SHORT_REPLY_WORDS];
        }
        request = kind;
        at = 0;
        return this;
    }

    /** Gives the step that the script has come to. */
    int send() {
        long outcome = NativeLibrary.exchange(handle, request, at, words[0], words[1], words);
        if (outcome >>> 32 > SHORT_REPLY_WORDS) {
            words = NativeLibrary.takeLongReply(handle);
        }
        at = 0;
        return (int) outcome;
    }

    private Link put(long word) {
        if (at == words.length) {
            words = Arrays.copyOf(words, 2 * at);
        }
        words[at++] = word;
        return this;
    }

    Link putPair(int low, int high) {
        return put((long) high << 32 | low);
    }

    Link putNull() {
        return put(0);
    }

    Link putBoolean(boolean value) {
        return putPair('Z', value ? 1 : 0);
    }

    Link putChar(char value) {
        return putPair('C', value);
    }

    Link putInt(int value) {
        return putPair('I', value);
    }

    Link putLong(long value) {
        return put('J').put(value);
    }

    Link putFloat(float value) {
        return putPair('F', Float.floatToRawIntBits(value));
    }

    Link putDouble(double value) {
        return put('D').putBits(value);
    }

    private Link putBits(double value) {
        return put(Double.doubleToRawLongBits(value));
    }

    Link putString(String value) {
        if (value == null) {
            return putNull();
        }
        putPair('S', value.length());
        for (int i = 0; i < value.length(); i++) {
            pack(i % 4, value.charAt(i), Character.SIZE);
        }
        return this;
    }

    Link putData(byte[] value) {
        putPair('B', value.length);
        for (int i = 0; i < value.length; i++) {
            pack(i % 8, value[i] & 0xFF, Byte.SIZE);
        }
        return this;
    }

    private void pack(int place, long item, int bits) {
        if (place == 0) {
            put(0);
        }
        words[at - 1] |= item << place * bits;
    }

    Link putVec(Vec value) {
        return put('V').putBits(value.x).putBits(value.y);
    }

    Link putRect(Rect value) {
        return put('R').putBits(value.x).putBits(value.y).putBits(value.width).putBits(value.height);
    }

    Link putColor(Color value) {
        return value == null ? putNull() : putPair('K', value.getRGB());
    }

    Link putObject(Object value) {
        return putObject(value, false);
    }

    Link putObject(Object value, boolean isForHandler) {
        if (value == null) {
            return putNull();
        }
        int slot = objects.add(value);
        return putPair('H' | objects.type(value) << 16, slot).put(objects.identify(slot, isForHandler));
    }

    /** Answers in advance the steady calls whose bits are set, to save the script from stopping for each. */
    void putForecast(long calls, TeamRobot robot, Object event) {
        put(calls);
        for (long rest = calls; rest != 0; rest &= rest - 1) {
            put(Dispatch.foresee(Long.numberOfTrailingZeros(rest), robot, event));
        }
    }

    Link putObjects(List<?> values) {
        putPair('[', values.size());
        for (Object value : values) {
            putObject(value);
        }
        return this;
    }

    Link putStrings(String[] values) {
        if (values == null) {
            return putNull();
        }
        putPair('[', values.length);
        for (String value : values) {
            putString(value);
        }
        return this;
    }

    /** Passes over the next value if it is null. The script's types are checked, so no other tag matters. */
    boolean takeNull() {
        boolean isNull = words[at] == 0;
        at += isNull ? 1 : 0;
        return isNull;
    }

    /** Also reads a length, a slot or a function's number. */
    int getInt() {
        return (int) (words[at++] >> 32);
    }

    boolean getBoolean() {
        return getInt() != 0;
    }

    long getLong() {
        at += 2;
        return words[at - 1];
    }

    float getFloat() {
        return Float.intBitsToFloat(getInt());
    }

    double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    private double getBits() {
        return Double.longBitsToDouble(words[at++]);
    }

    String getString() {
        if (takeNull()) {
            return null;
        }
        char[] text = new char[getInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) unpack(i % 4, Character.SIZE);
        }
        return new String(text);
    }

    byte[] getData() {
        if (takeNull()) {
            return null;
        }
        byte[] bytes = new byte[getInt()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) unpack(i % 8, Byte.SIZE);
        }
        return bytes;
    }

    private long unpack(int place, int bits) {
        at += place == 0 ? 1 : 0;
        return words[at - 1] >> place * bits;
    }

    Vec getVec() {
        return new Vec(getDouble(), getBits());
    }

    Rect getRect() {
        return new Rect(getDouble(), getBits(), getBits(), getBits());
    }

    Color getColor() {
        return takeNull() ? null : new Color(getInt(), true);
    }

    Object getObject() {
        return takeNull() ? null : objects.get(getInt());
    }

    private int getLength() {
        if (takeNull()) {
            throw new IllegalArgumentException("the array is null");
        }
        return getInt();
    }

    char[] getChars() {
        char[] values = new char[getLength()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (char) getInt();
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
