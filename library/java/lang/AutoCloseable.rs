package java.lang;

/** Something that `try (...)` closes at its end. */
public interface AutoCloseable {
    void close() throws Exception;
}
