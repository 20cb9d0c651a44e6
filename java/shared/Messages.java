package roboscript;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import robocode.MessageEvent;
import robocode.TeamRobot;

/**
 * Team messages. A script's value comes and goes here in RoboScript's data encoding. It travels as
 * a plain Java value where Java has one, and otherwise as those bytes behind a marker.
 */
final class Messages {
    private static final int MAX_BYTES = 32768;
    private static final byte ENCODING_VERSION = 1;
    private static final byte[] MARKER = {'R', 'S', 'M'};

    private Messages() {}

    static void broadcast(TeamRobot robot, byte[] value) {
        deliver(robot, null, value);
    }

    static void send(TeamRobot robot, String teammate, byte[] value) {
        if (teammate == null) {
            throw new IllegalArgumentException("the teammate's name is null");
        }
        deliver(robot, teammate, value);
    }

    private static void deliver(TeamRobot robot, String teammate, byte[] value) {
        Serializable message = value == null ? null : toJava(value);
        try {
            // Robocode would refuse it too, but with a Java stack trace in the console.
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
        ByteBuffer in = ByteBuffer.wrap(value, 2, value.length - 2);
        switch (value[1]) {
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
                return readString(in);
            case 'V':
                return new Point2D.Double(in.getDouble(), in.getDouble());
            case 'K':
                return new Color(in.getInt(), true);
            case '[':
                String elementType = readString(in);
                int length = in.getInt();
                if (elementType.equals("double")) {
                    double[] numbers = new double[length];
                    in.asDoubleBuffer().get(numbers);
                    return numbers;
                }
                if (elementType.equals("int")) {
                    int[] numbers = new int[length];
                    in.asIntBuffer().get(numbers);
                    return numbers;
                }
                return marked(value);
            default:
                return marked(value);
        }
    }

    private static byte[] marked(byte[] value) {
        return ByteBuffer.allocate(MARKER.length + value.length).put(MARKER).put(value).array();
    }

    private static String readString(ByteBuffer in) {
        char[] text = new char[in.getInt()];
        for (int i = 0; i < text.length; i++) {
            text[i] = in.getChar();
        }
        return new String(text);
    }

    /** The message in the data encoding; that of null if scripts have no type for it. */
    static byte[] read(MessageEvent event) {
        Object message = event.getMessage();
        if (message instanceof byte[]) {
            byte[] bytes = (byte[]) message;
            if (bytes.length > MARKER.length && Arrays.equals(Arrays.copyOf(bytes, MARKER.length), MARKER)) {
                return Arrays.copyOfRange(bytes, MARKER.length, bytes.length);
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(ENCODING_VERSION);
            write(out, message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(DataOutputStream out, Object value) throws IOException {
        if (value instanceof Boolean) {
            out.writeByte('Z');
            out.writeBoolean((Boolean) value);
        } else if (value instanceof Character) {
            out.writeByte('C');
            out.writeChar((Character) value);
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            out.writeByte('I');
            out.writeInt(((Number) value).intValue());
        } else if (value instanceof Long) {
            out.writeByte('J');
            out.writeLong((Long) value);
        } else if (value instanceof Float) {
            out.writeByte('F');
            out.writeFloat((Float) value);
        } else if (value instanceof Double) {
            out.writeByte('D');
            out.writeDouble((Double) value);
        } else if (value instanceof String) {
            writeTagged(out, 'S', (String) value);
        } else if (value instanceof Point2D) {
            out.writeByte('V');
            out.writeDouble(((Point2D) value).getX());
            out.writeDouble(((Point2D) value).getY());
        } else if (value instanceof Color) {
            out.writeByte('K');
            out.writeInt(((Color) value).getRGB());
        } else if (value instanceof double[]) {
            writeTagged(out, '[', "double");
            out.writeInt(((double[]) value).length);
            for (double number : (double[]) value) {
                out.writeDouble(number);
            }
        } else if (value instanceof int[]) {
            writeTagged(out, '[', "int");
            out.writeInt(((int[]) value).length);
            for (int number : (int[]) value) {
                out.writeInt(number);
            }
        } else if (value instanceof String[]) {
            writeTagged(out, '[', "string");
            out.writeInt(((String[]) value).length);
            for (String text : (String[]) value) {
                write(out, text);
            }
        } else {
            out.writeByte(0);
        }
    }

    private static void writeTagged(DataOutputStream out, char tag, String text) throws IOException {
        out.writeByte(tag);
        out.writeInt(text.length());
        out.writeChars(text);
    }
}
