package java.lang;

/** Something that `try (...)` closes at its end. */
@jdk
public interface AutoCloseable {
    void close() throws Exception;
}
