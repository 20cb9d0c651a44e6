package roboscript.runtime;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;

/**
 * Writes requests to a script's virtual machine and reads its replies, as the 64-bit words that
 * `Tag` describes. Both use one array, so a reply must be read before the next request is begun.
 *
 * <p>A `ByteBuffer` would be shorter, but the JIT takes far longer over code that uses one.
 */
final class Link {
    /** An array that one large message has grown past this length is not kept for the next. */
    private static final int MAX_KEPT_WORDS = 16 * Protocol.SHORT_REPLY_WORDS;
    private static final int CHARS_PER_WORD = Long.SIZE / Character.SIZE;
    private static final int BYTES_PER_WORD = Long.BYTES;

    private final long handle;
    private final HostObjects objects;
    /** Native code relies on this array never being shorter than `SHORT_REPLY_WORDS`. */
    private long[] words = new long[Protocol.SHORT_REPLY_WORDS];
    /** The index of the next word to write or read. */
    private int position;
    private int request;

    Link(long handle, HostObjects objects) {
        this.handle = handle;
        this.objects = objects;
    }

    /** Begins to write one of the kinds of `Request`. */
    Link begin(int kind) {
        if (words.length > MAX_KEPT_WORDS) {
            words = new long[Protocol.SHORT_REPLY_WORDS];
        }
        request = kind;
        position = 0;
        return this;
    }

    /**
     * Sends the request, and returns an `Outcome` or the number of the call that the script makes.
     */
    int send() {
        long result = NativeLibrary.exchange(handle, request, position, words[0], words[1], words);
        long replyLength = result >>> 32;
        if (replyLength > Protocol.SHORT_REPLY_WORDS) {
            words = NativeLibrary.takeLongReply(handle);
        }
        position = 0;
        return (int) result;
    }

    Link putWord(long word) {
        if (position == words.length) {
            words = Arrays.copyOf(words, 2 * position);
        }
        words[position++] = word;
        return this;
    }

    Link putPair(int low, int high) {
        return putWord((long) high << 32 | low);
    }

    Link putNull() {
        return putWord(Tag.NULL);
    }

    Link putBoolean(boolean value) {
        return putPair(Tag.BOOLEAN, value ? 1 : 0);
    }

    Link putChar(char value) {
        return putPair(Tag.CHAR, value);
    }

    Link putInt(int value) {
        return putPair(Tag.INT, value);
    }

    Link putLong(long value) {
        return putWord(Tag.LONG).putWord(value);
    }

    Link putFloat(float value) {
        return putPair(Tag.FLOAT, Float.floatToRawIntBits(value));
    }

    Link putDouble(double value) {
        return putWord(Tag.DOUBLE).putBits(value);
    }

    private Link putBits(double value) {
        return putWord(Double.doubleToRawLongBits(value));
    }

    Link putString(String value) {
        if (value == null) {
            return putNull();
        }
        putPair(Tag.STRING, value.length());
        for (int i = 0; i < value.length(); i++) {
            pack(i % CHARS_PER_WORD, value.charAt(i), Character.SIZE);
        }
        return this;
    }

    Link putData(byte[] value) {
        putPair(Tag.DATA, value.length);
        for (int i = 0; i < value.length; i++) {
            pack(i % BYTES_PER_WORD, value[i] & 0xFF, Byte.SIZE);
        }
        return this;
    }

    /** Adds an item to the last word, or to a new word if it is the first of one. */
    private void pack(int indexInWord, long item, int bits) {
        if (indexInWord == 0) {
            putWord(0);
        }
        words[position - 1] |= item << (indexInWord * bits);
    }

    Link putVec(Vec value) {
        return putWord(Tag.VEC).putBits(value.x).putBits(value.y);
    }

    Link putRect(Rect value) {
        return putWord(Tag.RECT).putBits(value.x).putBits(value.y).putBits(value.width).putBits(value.height);
    }

    Link putColor(Color value) {
        return value == null ? putNull() : putPair(Tag.COLOR, value.getRGB());
    }

    Link putObject(Object value) {
        return putHostObject(value, false);
    }

    Link putHandlerArgument(Object value) {
        return putHostObject(value, true);
    }

    private Link putHostObject(Object value, boolean isForHandler) {
        if (value == null) {
            return putNull();
        }
        int slot = objects.add(value);
        putPair(Tag.HOST | objects.type(value) << Protocol.HOST_TYPE_SHIFT, slot);
        return putWord(objects.identify(slot, isForHandler));
    }

    Link putObjects(List<?> values) {
        putPair(Tag.SEQUENCE, values.size());
        for (Object value : values) {
            putObject(value);
        }
        return this;
    }

    Link putStrings(String[] values) {
        if (values == null) {
            return putNull();
        }
        putPair(Tag.SEQUENCE, values.length);
        for (String value : values) {
            putString(value);
        }
        return this;
    }

    /**
     * Passes over the next value if it is null. The script's types are checked, so no other tag
     * matters.
     */
    boolean takeNull() {
        boolean isNull = words[position] == Tag.NULL;
        if (isNull) {
            position++;
        }
        return isNull;
    }

    /** Reads a word's payload, which may also be a length, a slot or a function's number. */
    int getInt() {
        return (int) (words[position++] >> 32);
    }

    boolean getBoolean() {
        return getInt() != 0;
    }

    long getLong() {
        // The first word holds only the tag.
        position += 2;
        return words[position - 1];
    }

    float getFloat() {
        return Float.intBitsToFloat(getInt());
    }

    double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    private double getBits() {
        return Double.longBitsToDouble(words[position++]);
    }

    String getString() {
        if (takeNull()) {
            return null;
        }
        char[] text = new char[getInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) unpack(i % CHARS_PER_WORD, Character.SIZE);
        }
        return new String(text);
    }

    byte[] getData() {
        if (takeNull()) {
            return null;
        }
        byte[] bytes = new byte[getInt()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) unpack(i % BYTES_PER_WORD, Byte.SIZE);
        }
        return bytes;
    }

    /** Reads what `pack` writes. The caller casts away the higher items of the word. */
    private long unpack(int indexInWord, int bits) {
        if (indexInWord == 0) {
            position++;
        }
        return words[position - 1] >> (indexInWord * bits);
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
