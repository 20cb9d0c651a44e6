package java.io;

/** A reader or writer that `try (...)` closes at its end. */
public interface Closeable extends AutoCloseable {
    void close() throws IOException;
}
