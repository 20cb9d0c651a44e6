package java.lang;

/** A row of characters, such as a string or a `StringBuilder`. */
@jdk
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);
}
