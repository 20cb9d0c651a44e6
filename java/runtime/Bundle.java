package roboscript.runtime;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Gathers a script and the modules that it imports for the compiler. Each file is written as its
 * path, a `FileStatus` byte, and its content or the reason why it could not be read. The path and
 * the last part each come after their length, in four bytes.
 */
final class Bundle {
    // These are just past the compiler's limits, so that the compiler is the one to report them.
    private static final int MAX_BYTES = Protocol.MAX_SOURCE_BYTES + 1;
    private static final int MAX_FILES = Protocol.MAX_FILES + 1;

    interface Folder {
        InputStream open(String path) throws IOException;
    }

    private Bundle() {}

    static byte[] gather(Folder folder, String scriptName) {
        ByteArrayOutputStream bundle = new ByteArrayOutputStream();
        Deque<String> unread = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        unread.add(scriptName);
        seen.add(scriptName);
        int bytesLeft = 2 * MAX_BYTES;
        while (!unread.isEmpty()) {
            String path = unread.remove();
            writeSized(bundle, path.getBytes(StandardCharsets.UTF_8));
            byte[] source;
            try (InputStream in = folder.open(path)) {
                source = read(in);
                bytesLeft -= source.length;
                if (bytesLeft < 0) {
                    throw new IOException("the script and its modules are too large");
                }
            } catch (IOException e) {
                boolean isMissing = e instanceof FileNotFoundException || e instanceof NoSuchFileException;
                String reason = isMissing ? "there is no such file" : String.valueOf(e.getMessage());
                bundle.write(FileStatus.UNREADABLE);
                writeSized(bundle, reason.getBytes(StandardCharsets.UTF_8));
                continue;
            }
            bundle.write(FileStatus.READ);
            writeSized(bundle, source);
            for (String module : imports(source)) {
                if (!module.isEmpty() && seen.size() < MAX_FILES && seen.add(module)) {
                    unread.add(module);
                }
            }
        }
        return bundle.toByteArray();
    }

    private static String[] imports(byte[] source) {
        return new String(NativeLibrary.imports(source), StandardCharsets.UTF_8).split("\n");
    }

    private static byte[] read(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] chunk = new byte[8192];
        for (int count = 0; count >= 0 && bytes.size() < MAX_BYTES; count = in.read(chunk)) {
            bytes.write(chunk, 0, count);
        }
        return bytes.toByteArray();
    }

    private static void writeSized(ByteArrayOutputStream out, byte[] bytes) {
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array(), 0, Integer.BYTES);
        out.write(bytes, 0, bytes.length);
    }
}
