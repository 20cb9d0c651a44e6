package java.util;

/** Hands out the words of a text. */
@jdk
public class StringTokenizer {
    private final String text;
    private final String separators;
    private int position;

    public StringTokenizer(String text) {
        this(text, " \t\n\r\f");
    }

    /** Any of the characters of `separators` parts two words. */
    public StringTokenizer(String text, String separators) {
        this.text = text;
        this.separators = separators;
    }

    public boolean hasMoreTokens() {
        return skip(position, true) < text.length();
    }

    public String nextToken() {
        if (!hasMoreTokens()) {
            throw new NoSuchElementException();
        }
        int start = skip(position, true);
        position = skip(start, false);
        return text.substring(start, position);
    }

    /** How many words are left. */
    public int countTokens() {
        int count = 0;
        for (int i = skip(position, true); i < text.length(); i = skip(skip(i, false), true)) {
            count++;
        }
        return count;
    }

    private int skip(int index, boolean overSeparators) {
        while (index < text.length()
                && (separators.indexOf(text.charAt(index)) >= 0) == overSeparators) {
            index++;
        }
        return index;
    }
}
