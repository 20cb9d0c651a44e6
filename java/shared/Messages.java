package ${package};

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import robocode.MessageEvent;
import robocode.TeamRobot;

/**
 * Team messages. A script's value comes and goes here in RoboScript's data encoding. It travels as
 * a plain Java value where Java has one, and otherwise as those bytes behind a magic prefix.
 */
${public}final class Messages {
    private static final int MAX_BYTES = 32768;
    private static final byte[] MAGIC = {${MESSAGE_MAGIC}};

    private Messages() {}

    public static void broadcast(TeamRobot robot, byte[] value) {
        deliver(robot, null, value);
    }

    public static void send(TeamRobot robot, String teammate, byte[] value) {
        if (teammate == null) {
            throw new IllegalArgumentException("the teammate's name is null");
        }
        deliver(robot, teammate, value);
    }

    private static void deliver(TeamRobot robot, String teammate, byte[] value) {
        Serializable message = value == null ? null : toJava(value);
        try {
            // Robocode would refuse a large message too, but with a Java stack trace in the
            // console.
            int size = value != null && value.length > MAX_BYTES / 2 ? serializedSize(message) : 0;
            if (size > MAX_BYTES) {
                throw new IllegalArgumentException(
                        "this message takes " + size + " bytes, and Robocode allows " + MAX_BYTES);
            }
            if (teammate == null) {
                robot.broadcastMessage(message);
            } else {
                robot.sendMessage(teammate, message);
            }
        } catch (IOException e) {
            throw new IllegalStateException("cannot send the message: " + e.getMessage(), e);
        }
    }

    private static int serializedSize(Serializable message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(message);
        }
        return bytes.size();
    }

    private static Serializable toJava(byte[] value) {
        ValueReader in = new ValueReader(value);
        byte tag = in.readTag();
        switch (tag) {
            case Encoding.VEC:
                Vec point = (Vec) in.readScalar(tag);
                return new Point2D.Double(point.x, point.y);
            case Encoding.ARRAY:
                String elementType = in.readText();
                if (elementType.equals("double")) {
                    return readArray(in, Encoding.DOUBLE, double.class);
                }
                return elementType.equals("int") ? readArray(in, Encoding.INT, int.class) : withMagic(value);
            case Encoding.BYTE:
            case Encoding.SHORT:
            case Encoding.RECT:
            case Encoding.ENUM:
            case Encoding.LIST:
            case Encoding.MAP:
            case Encoding.OBJECT:
                return withMagic(value);
            default:
                return (Serializable) in.readScalar(tag);
        }
    }

    private static Serializable readArray(ValueReader in, byte elementTag, Class<?> elementClass) {
        int length = in.readCount();
        Object array = Array.newInstance(elementClass, length);
        for (int i = 0; i < length; i++) {
            Array.set(array, i, in.readScalar(elementTag));
        }
        return (Serializable) array;
    }

    private static byte[] withMagic(byte[] value) {
        return ByteBuffer.allocate(MAGIC.length + value.length).put(MAGIC).put(value).array();
    }

    /** Returns the encoded message. One that scripts have no type for is encoded as null. */
    public static byte[] read(MessageEvent event) {
        Object message = event.getMessage();
        if (message instanceof byte[]) {
            byte[] bytes = (byte[]) message;
            if (bytes.length > MAGIC.length && Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
                return Arrays.copyOfRange(bytes, MAGIC.length, bytes.length);
            }
        }
        ValueWriter out = new ValueWriter();
        write(out, message);
        return out.toBytes();
    }

    private static void write(ValueWriter out, Object value) {
        if (value instanceof double[]) {
            writeArray(out, "double", Encoding.DOUBLE, value);
        } else if (value instanceof int[]) {
            writeArray(out, "int", Encoding.INT, value);
        } else if (value instanceof String[]) {
            writeArray(out, "string", Encoding.STRING, value);
        } else if (value instanceof Point2D) {
            Point2D point = (Point2D) value;
            out.writeTag(Encoding.VEC);
            out.writeScalar(Encoding.VEC, new Vec(point.getX(), point.getY()));
        } else {
            byte tag = tagOf(value);
            out.writeTag(tag);
            out.writeScalar(tag, value);
        }
    }

    private static void writeArray(ValueWriter out, String elementType, byte elementTag, Object array) {
        int length = Array.getLength(array);
        out.writeTag(Encoding.ARRAY);
        out.writeText(elementType);
        out.writeCount(length);
        for (int i = 0; i < length; i++) {
            // Only the elements that may be null have tags of their own.
            if (array instanceof Object[]) {
                write(out, Array.get(array, i));
            } else {
                out.writeScalar(elementTag, Array.get(array, i));
            }
        }
    }

    private static byte tagOf(Object value) {
        if (value instanceof Boolean) {
            return Encoding.BOOLEAN;
        } else if (value instanceof Character) {
            return Encoding.CHAR;
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return Encoding.INT;
        } else if (value instanceof Long) {
            return Encoding.LONG;
        } else if (value instanceof Float) {
            return Encoding.FLOAT;
        } else if (value instanceof Double) {
            return Encoding.DOUBLE;
        } else if (value instanceof String) {
            return Encoding.STRING;
        }
        return value instanceof Color ? Encoding.COLOR : Encoding.NULL;
    }
}
