package roboscript.portable;

import java.awt.Color;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** From a value to the bytes of RoboScript's data encoding. */
final class DataWriter {
    private static final int MAX_BYTES = 8 << 20;

    private final Data data;
    private ByteBuffer out = ByteBuffer.allocate(256);

    DataWriter(Data data) {
        this.data = data;
    }

    byte[] encode(Object value) {
        room(1).put((byte) Data.VERSION);
        write(value, data.type(Object.class), 0);
        return Arrays.copyOf(out.array(), out.position());
    }

    private void write(Object given, Data.Type declared, int depth) {
        if (depth > Data.MAX_DEPTH) {
            throw new IllegalArgumentException("a value that is saved or sent may be nested at most " + Data.MAX_DEPTH
                    + " deep, and must not contain itself");
        }
        Object value = given == null ? declared.zero : given;
        if (value == null) {
            room(1).put((byte) 0);
            return;
        }
        Data.Type type = declared;
        if (declared.tag == 'O') {
            type = data.type(value instanceof Color ? Color.class : value.getClass());
        }
        room(1).put((byte) type.tag);
        switch (type.tag) {
            case '[':
                writeText(type.element.name);
                writeElements(value, type.element, type.element.javaClass.isPrimitive(), depth);
                break;
            case 'L':
                writeElements(((Container) value).boxedValues(), type.element, false, depth);
                break;
            case 'M':
                Object[] keys = ((Container) value).boxedKeys();
                Object[] values = ((Container) value).boxedValues();
                room(4).putInt(keys.length);
                for (int i = 0; i < keys.length; i++) {
                    write(keys[i], type.key, depth + 1);
                    write(values[i], type.element, depth + 1);
                }
                break;
            case 'O':
                Object[] fields = type.layout.valuesOf(value);
                writeText(type.name);
                room(4).putInt(fields.length);
                for (int i = 0; i < fields.length; i++) {
                    writeText(type.layout.names.get(i));
                    write(fields[i], type.layout.types.get(i), depth + 1);
                }
                break;
            default:
                writePlain(value, type);
        }
    }

    private void writeElements(Object array, Data.Type element, boolean isUntagged, int depth) {
        int length = Array.getLength(array);
        room(4).putInt(length);
        for (int i = 0; i < length; i++) {
            if (isUntagged) {
                writePlain(Array.get(array, i), element);
            } else {
                write(Array.get(array, i), element, depth + 1);
            }
        }
    }

    private void writePlain(Object value, Data.Type type) {
        switch (type.tag) {
            case 'Z':
                room(1).put((byte) ((Boolean) value ? 1 : 0));
                break;
            case 'C':
                room(2).putChar((Character) value);
                break;
            case 'I':
                room(4).putInt((Integer) value);
                break;
            case 'J':
                room(8).putLong((Long) value);
                break;
            case 'F':
                room(4).putFloat((Float) value);
                break;
            case 'D':
                room(8).putDouble((Double) value);
                break;
            case 'S':
                writeText((String) value);
                break;
            case 'V':
                room(16).putDouble(((Vec) value).x).putDouble(((Vec) value).y);
                break;
            case 'R':
                Rect area = (Rect) value;
                room(32).putDouble(area.x).putDouble(area.y).putDouble(area.width).putDouble(area.height);
                break;
            case 'K':
                room(4).putInt(((Color) value).getRGB());
                break;
            case 'E':
                writeText(type.name);
                writeText(value.toString());
                break;
            default:
                throw new IllegalArgumentException("a value of type `" + type.name + "` cannot be saved or sent");
        }
    }

    private void writeText(String text) {
        room(4 + 2L * text.length()).putInt(text.length());
        for (int i = 0; i < text.length(); i++) {
            out.putChar(text.charAt(i));
        }
    }

    private ByteBuffer room(long count) {
        long needed = out.position() + count;
        if (needed > MAX_BYTES) {
            throw new IllegalArgumentException("a value that is saved or sent may take at most 8 MiB");
        }
        if (needed > out.capacity()) {
            out = ByteBuffer.allocate(2 * (int) needed).put(out.array(), 0, out.position());
        }
        return out;
    }
}
