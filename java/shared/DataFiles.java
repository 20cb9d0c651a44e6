package ${package};

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import robocode.AdvancedRobot;
import robocode.RobocodeFileOutputStream;

/**
 * Files in the robot's data folder. Robocode bans a robot that reaches outside it or renames a
 * file, so names and the quota are checked before anything is touched.
 */
${public}final class DataFiles {
    private static final byte[] HEADER = {${FILE_MAGIC}, ${FILE_VERSION}};
    private static final byte[] ENCODED_NULL = {${VERSION}, ${NULL_TAG}};
    private static final int MAX_BYTES = ${DATA_BYTES} + 16;
    private static final int MAX_NAME_LENGTH = 100;

    /** Matches a name that leaves the folder, or that means something special on Windows. */
    private static final Pattern BAD_NAME = Pattern.compile(
            "[/\\\\:*?\"<>|\\p{Cntrl}]|\\.\\.|[. ]\\z|^(?i:con|prn|aux|nul|com\\d|lpt\\d)(\\.|\\z)");

    private DataFiles() {}

    public static String readText(AdvancedRobot robot, String name) {
        byte[] bytes = read(robot, name);
        if (bytes == null) {
            return null;
        }
        Charset charset = charsetOf(bytes);
        String text = charset == StandardCharsets.UTF_8 ? decodeUtf8OrWindows(bytes) : new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public static void writeText(AdvancedRobot robot, String name, String text) {
        write(robot, name, encode(text, StandardCharsets.UTF_8), false);
    }

    public static void appendText(AdvancedRobot robot, String name, String text) {
        byte[] start = new byte[2];
        if (exists(robot, name)) {
            try (InputStream in = new FileInputStream(locate(robot, name))) {
                in.read(start);
            } catch (IOException e) {
                throw failure("read", name, e);
            }
        }
        write(robot, name, encode(text, charsetOf(start)), true);
    }

    /** Returns the encoded value, which is null's encoding if nothing is saved. */
    public static byte[] readData(AdvancedRobot robot, String name) {
        byte[] bytes = read(robot, name);
        if (bytes == null || bytes.length == 0) {
            return ENCODED_NULL.clone();
        }
        if (!Arrays.equals(Arrays.copyOf(bytes, HEADER.length), HEADER)) {
            throw new IllegalStateException(
                    "`" + name + "` was not written by `writeData`, or was written by a later RoboScript");
        }
        InputStream packed = new ByteArrayInputStream(bytes, HEADER.length, bytes.length - HEADER.length);
        try (InputStream in = new GZIPInputStream(packed)) {
            return readAll(in, name);
        } catch (IOException e) {
            throw new IllegalStateException("the data file `" + name + "` is damaged; delete it to start afresh", e);
        }
    }

    public static void writeData(AdvancedRobot robot, String name, byte[] value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(HEADER, 0, HEADER.length);
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(value == null ? ENCODED_NULL : value);
        } catch (IOException e) {
            throw failure("write", name, e);
        }
        write(robot, name, bytes.toByteArray(), false);
    }

    public static boolean exists(AdvancedRobot robot, String name) {
        return locate(robot, name).isFile();
    }

    public static long length(AdvancedRobot robot, String name) {
        return locate(robot, name).length();
    }

    public static boolean delete(AdvancedRobot robot, String name) {
        if (!exists(robot, name)) {
            return false;
        }
        // Robocode gives the quota back when a file is emptied, but not when it is deleted.
        write(robot, name, new byte[0], false);
        return locate(robot, name).delete();
    }

    public static String[] list(AdvancedRobot robot) {
        String[] names = robot.getDataDirectory().list();
        if (names == null) {
            return new String[0];
        }
        Arrays.sort(names);
        return names;
    }

    private static File locate(AdvancedRobot robot, String name) {
        if (name == null || name.isEmpty() || name.length() > MAX_NAME_LENGTH || BAD_NAME.matcher(name).find()) {
            String shown = name != null && name.length() > MAX_NAME_LENGTH
                    ? name.substring(0, MAX_NAME_LENGTH) + "..."
                    : name;
            throw new IllegalArgumentException(
                    "`" + shown + "` cannot name a data file: use a plain name such as \"stats.txt\", with no folder");
        }
        // Robocode's `getDataFile` is avoided because it creates the file.
        File file = new File(robot.getDataDirectory(), name);
        try {
            file.toPath();
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("this computer cannot name a file `" + name + "`", e);
        }
        return file;
    }

    private static byte[] read(AdvancedRobot robot, String name) {
        File file = locate(robot, name);
        if (!file.isFile()) {
            return null;
        }
        try (InputStream in = new FileInputStream(file)) {
            return readAll(in, name);
        } catch (IOException e) {
            throw failure("read", name, e);
        }
    }

    private static byte[] readAll(InputStream in, String name) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] chunk = new byte[8192];
        for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
            bytes.write(chunk, 0, count);
            if (bytes.size() > MAX_BYTES) {
                throw new IllegalStateException(
                        "the data file `" + name + "` holds more than " + (MAX_BYTES >> 20) + " MiB");
            }
        }
        return bytes.toByteArray();
    }

    private static void write(AdvancedRobot robot, String name, byte[] bytes, boolean append) {
        File file = locate(robot, name);
        long room = robot.getDataQuotaAvailable() + (append ? 0 : file.length());
        if (bytes.length > Math.max(room, 0)) {
            throw new IllegalStateException("writing " + bytes.length + " bytes to `" + name
                    + "` would pass the data quota, which has room for " + Math.max(room, 0)
                    + "; the file is unchanged");
        }
        try (OutputStream out = new RobocodeFileOutputStream(file.getPath(), append)) {
            if (bytes.length > 0) {
                out.write(bytes);
            }
        } catch (IOException e) {
            throw failure("write", name, e);
        }
    }

    /** A file packed with the robot may be UTF-16, if its author's editor saved it so. */
    private static Charset charsetOf(byte[] start) {
        int mark = start.length < 2 ? 0 : ByteBuffer.wrap(start).getChar();
        return mark == 0xFEFF ? StandardCharsets.UTF_16BE
                : mark == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** Falls back byte by byte, because `appendText` adds UTF-8 to a Windows-1252 file. */
    private static String decodeUtf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return new String(out.array(), 0, out.position());
    }

    private static byte[] encode(String text, Charset charset) {
        if (text == null) {
            throw new IllegalArgumentException("the text to write is null");
        }
        return text.getBytes(charset);
    }

    private static IllegalStateException failure(String action, String name, IOException cause) {
        String message = "cannot " + action + " the data file `" + name + "`: " + cause.getMessage();
        return new IllegalStateException(message, cause);
    }
}
