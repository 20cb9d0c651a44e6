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
 * Gathers a script and the modules that it imports for the compiler. Each file is its path, a byte
 * that is 1 if it was read, and its bytes or the reason; path and bytes come after their length.
 */
final class Bundle {
    /** Just past the compiler's limits, so that it is the one to refuse. */
    private static final int MAX_BYTES = (2 << 20) + 1;
    private static final int MAX_FILES = 257;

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
                bundle.write(0);
                writeSized(bundle, reason.getBytes(StandardCharsets.UTF_8));
                continue;
            }
            bundle.write(1);
            writeSized(bundle, source);
            for (String module : new String(NativeLibrary.imports(source), StandardCharsets.UTF_8).split("\n")) {
                if (!module.isEmpty() && seen.size() < MAX_FILES && seen.add(module)) {
                    unread.add(module);
                }
            }
        }
        return bundle.toByteArray();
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
