package java.lang;

/** The older name of `StringBuilder`. */
@jdk("java.lang.StringBuilder")
public final class StringBuffer extends CharBuilder<StringBuffer> {
    public StringBuffer() {}

    public StringBuffer(int capacity) {}

    public StringBuffer(String text) {
        replace(0, 0, text);
    }

    public StringBuffer(StringBuffer text) {
        this(text.toString());
    }
}
