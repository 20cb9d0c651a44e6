package roboscript.portable;

import java.awt.Color;
import java.lang.reflect.Array;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;

/** From any bytes to a script's values. What the script has no type for, or another type for, is zero. */
final class DataReader {
    /** Java's limit. */
    private static final int MAX_DIMENSIONS = 255;

    private static final Data.Type SKIPPED = new Data.Type("void", void.class, '?');

    private final Data data;
    private final ByteBuffer in;

    DataReader(Data data, byte[] bytes) {
        this.data = data;
        this.in = ByteBuffer.wrap(bytes);
    }

    Object decode() {
        try {
            if (in.get() != Data.VERSION) {
                throw new IllegalStateException("this data is in a format from a later RoboScript");
            }
            return read(data.type(Object.class), 0);
        } catch (BufferUnderflowException e) {
            throw damaged();
        }
    }

    private static RuntimeException damaged() {
        return new IllegalStateException("the data is damaged, or was not written by RoboScript");
    }

    private Object read(Data.Type wanted, int depth) {
        if (depth > Data.MAX_DEPTH) {
            throw damaged();
        }
        Object value = readTagged((char) in.get(), wanted, depth + 1);
        return wanted.boxedClass.isInstance(value) ? value : wanted.zero;
    }

    private Object readTagged(char tag, Data.Type wanted, int depth) {
        switch (tag) {
            case 0:
                return null;
            case 'Z':
                return in.get() != 0;
            case 'C':
                return in.getChar();
            case 'I':
                return in.getInt();
            case 'J':
                return in.getLong();
            case 'F':
                return in.getFloat();
            case 'D':
                return in.getDouble();
            case 'S':
                return readText();
            case 'V':
                return new Vec(in.getDouble(), in.getDouble());
            case 'R':
                return new Rect(in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble());
            case 'K':
                return new Color(in.getInt(), true);
            case 'E':
                return readConstant(resolve(readText(), wanted.javaClass));
            case '[':
                return readArray(wanted, depth);
            case 'L':
            case 'M':
                return readContainer(tag, wanted, depth);
            case 'O':
                return readObject(resolve(readText(), wanted.javaClass).layout, depth);
            default:
                throw damaged();
        }
    }

    /** The script's type of this name that can be kept where `wanted` is declared. */
    private Data.Type resolve(String name, Class<?> wanted) {
        for (Data.Type type : data.named) {
            if (type.name.equals(name) && wanted.isAssignableFrom(type.boxedClass)) {
                return type;
            }
        }
        return SKIPPED;
    }

    private Object readConstant(Data.Type type) {
        String name = readText();
        for (int i = 0; type.constants != null && i < type.constants.length; i++) {
            if (type.constants[i].toString().equals(name)) {
                return type.constants[i];
            }
        }
        return null;
    }

    private Object readArray(Data.Type wanted, int depth) {
        String name = readText();
        int end = name.length();
        while (name.startsWith("[]", end - 2) && name.length() - end < MAX_DIMENSIONS) {
            end -= 2;
        }
        Data.Type element = resolve(name.substring(0, end), Object.class);
        for (; end < name.length() && element != SKIPPED; end += 2) {
            element = data.array(element);
        }
        if (wanted.tag == '[' && wanted.element.name.equals(name)) {
            element = wanted.element;
        }

        int length = readCount();
        boolean isUntagged = element != SKIPPED && element.javaClass.isPrimitive();
        Object array = Array.newInstance(element == SKIPPED ? Object.class : element.javaClass, length);
        for (int i = 0; i < length; i++) {
            Array.set(array, i, isUntagged ? readTagged(element.tag, element, depth) : read(element, depth));
        }
        return element != SKIPPED && (wanted.javaClass == Object.class || element == wanted.element) ? array : null;
    }

    private Object readContainer(char tag, Data.Type wanted, int depth) {
        boolean fits = wanted.tag == tag;
        Object[] values = new Object[readCount()];
        Object[] keys = tag == 'M' ? new Object[values.length] : null;
        for (int i = 0; i < values.length; i++) {
            if (keys != null) {
                keys[i] = read(fits ? wanted.key : SKIPPED, depth);
            }
            values[i] = read(fits ? wanted.element : SKIPPED, depth);
        }
        return fits ? wanted.sample.rebuilt(keys, values) : null;
    }

    private Object readObject(Data.Layout layout, int depth) {
        List<String> names = layout == null ? Collections.emptyList() : layout.names;
        Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = layout.types.get(i).zero;
        }
        int next = 0;
        for (int count = readCount(); count > 0; count--) {
            // Searching on from the last field found tells a field from one that it hides.
            String name = readText();
            int later = names.subList(next, names.size()).indexOf(name);
            int slot = later >= 0 ? next + later : names.indexOf(name);
            Object value = read(slot < 0 ? SKIPPED : layout.types.get(slot), depth);
            if (slot >= 0) {
                values[slot] = value;
                next = slot + 1;
            }
        }
        return layout == null ? null : layout.make(values);
    }

    /** Of things that take a byte or more each. */
    private int readCount() {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw damaged();
        }
        return count;
    }

    private String readText() {
        char[] text = new char[readCount()];
        for (int i = 0; i < text.length; i++) {
            text[i] = in.getChar();
        }
        return new String(text);
    }
}
