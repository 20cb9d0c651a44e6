package java.lang;

/** Text that can be changed in place. */
@jdk
public final class StringBuilder extends CharBuilder<StringBuilder> {
    public StringBuilder() {}

    public StringBuilder(int capacity) {}

    public StringBuilder(String text) {
        replace(0, 0, text);
    }

    public StringBuilder(StringBuilder text) {
        this(text.toString());
    }
}
