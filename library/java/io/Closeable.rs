package java.io;

/** A reader or writer that `try (...)` closes at its end. */
@jdk
public interface Closeable extends AutoCloseable {
    void close() throws IOException;
}
