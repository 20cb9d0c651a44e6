package ${package};

import java.awt.Color;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes the parts of an encoded value, up to the greatest size that one may have. */
final class ValueWriter {
    private ByteBuffer out = ByteBuffer.allocate(256);

    ValueWriter() {
        out.put(Encoding.VERSION);
    }

    byte[] toBytes() {
        return Arrays.copyOf(out.array(), out.position());
    }

    void writeTag(byte tag) {
        reserve(1).put(tag);
    }

    /** Writes what follows the tag of a value that holds no others and has a built-in type. */
    void writeScalar(byte tag, Object value) {
        switch (tag) {
            case Encoding.NULL:
                break;
            case Encoding.BOOLEAN:
                reserve(1).put((byte) ((Boolean) value ? 1 : 0));
                break;
            case Encoding.CHAR:
                reserve(2).putChar((Character) value);
                break;
            case Encoding.BYTE:
                reserve(1).put(0, Encoding.NARROW_VERSION).put((Byte) value);
                break;
            case Encoding.SHORT:
                reserve(2).put(0, Encoding.NARROW_VERSION).putShort((Short) value);
                break;
            case Encoding.INT:
                reserve(4).putInt(((Number) value).intValue());
                break;
            case Encoding.LONG:
                reserve(8).putLong((Long) value);
                break;
            case Encoding.FLOAT:
                reserve(4).putFloat((Float) value);
                break;
            case Encoding.DOUBLE:
                reserve(8).putDouble((Double) value);
                break;
            case Encoding.STRING:
                writeText((String) value);
                break;
            case Encoding.VEC:
                Vec point = (Vec) value;
                reserve(16).putDouble(point.x).putDouble(point.y);
                break;
            case Encoding.RECT:
                Rect area = (Rect) value;
                reserve(32).putDouble(area.x).putDouble(area.y).putDouble(area.width).putDouble(area.height);
                break;
            case Encoding.COLOR:
                reserve(4).putInt(((Color) value).getRGB());
                break;
            default:
                throw new AssertionError(tag);
        }
    }

    void writeCount(int count) {
        reserve(4).putInt(count);
    }

    void writeText(String text) {
        writeCount(text.length());
        reserve(2L * text.length());
        for (int i = 0; i < text.length(); i++) {
            out.putChar(text.charAt(i));
        }
    }

    private ByteBuffer reserve(long byteCount) {
        long needed = out.position() + byteCount;
        if (needed > Encoding.MAX_BYTES) {
            int mebibytes = Encoding.MAX_BYTES >> 20;
            throw new IllegalArgumentException(${Fault.DataTooLarge(mebibytes)});
        }
        if (needed > out.capacity()) {
            out = ByteBuffer.allocate(2 * (int) needed).put(out.array(), 0, out.position());
        }
        return out;
    }
}
