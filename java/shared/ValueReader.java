package ${package};

import java.awt.Color;
import java.nio.ByteBuffer;

/** Reads the parts of an encoded value, from bytes that may be damaged in any way. */
final class ValueReader {
    private final ByteBuffer in;

    ValueReader(byte[] bytes) {
        in = ByteBuffer.wrap(bytes);
        byte version = require(1).get();
        if (version != Encoding.VERSION && version != Encoding.NARROW_VERSION) {
            throw new IllegalStateException(${Fault.DataFromLaterVersion});
        }
    }

    static RuntimeException damaged() {
        return new IllegalStateException(${Fault.DataDamaged});
    }

    byte readTag() {
        return require(1).get();
    }

    /** Reads what follows the tag of a value that holds no others and has a built-in type. */
    Object readScalar(byte tag) {
        switch (tag) {
            case Encoding.NULL:
                return null;
            case Encoding.BOOLEAN:
                return require(1).get() != 0;
            case Encoding.CHAR:
                return require(2).getChar();
            case Encoding.BYTE:
                return require(1).get();
            case Encoding.SHORT:
                return require(2).getShort();
            case Encoding.INT:
                return require(4).getInt();
            case Encoding.LONG:
                return require(8).getLong();
            case Encoding.FLOAT:
                return require(4).getFloat();
            case Encoding.DOUBLE:
                return readDouble();
            case Encoding.STRING:
                return readText();
            case Encoding.VEC:
                return new Vec(readDouble(), readDouble());
            case Encoding.RECT:
                return new Rect(readDouble(), readDouble(), readDouble(), readDouble());
            case Encoding.COLOR:
                return new Color(require(4).getInt(), true);
            default:
                throw damaged();
        }
    }

    /** Each counted thing takes at least a byte, so a damaged count cannot ask for much memory. */
    int readCount() {
        int count = require(4).getInt();
        if (count < 0 || count > in.remaining()) {
            throw damaged();
        }
        return count;
    }

    String readText() {
        char[] text = new char[readCount()];
        for (int i = 0; i < text.length; i++) {
            text[i] = require(2).getChar();
        }
        return new String(text);
    }

    private double readDouble() {
        return require(8).getDouble();
    }

    private ByteBuffer require(int byteCount) {
        if (in.remaining() < byteCount) {
            throw damaged();
        }
        return in;
    }
}
