package java.util;

/**
 * Reads words, numbers and lines from a string or a data file. Spaces and line breaks part words.
 */
public final class Scanner implements Closeable {
    private final Reader reader;

    public Scanner(String text) {
        reader = new StringReader(text);
    }

    public Scanner(Reader reader) {
        this.reader = reader;
    }

    public Scanner(File file) throws FileNotFoundException {
        reader = new FileReader(file);
    }

    public Scanner(InputStream stream) {
        reader = new InputStreamReader(stream);
    }

    public boolean hasNextLine() {
        return reader.position < reader.text.length();
    }

    /** The rest of this line. */
    public String nextLine() {
        if (!hasNextLine()) {
            throw new NoSuchElementException("No line found");
        }
        return reader.takeLine();
    }

    public boolean hasNext() {
        return skip(reader.position, true) < reader.text.length();
    }

    /** The next word. */
    public String next() {
        String word = peek();
        reader.position = skip(reader.position, true) + word.length();
        return word;
    }

    public boolean hasNextInt() {
        return hasNextLong() && Long.parseLong(peek()) == (int) Long.parseLong(peek());
    }

    public int nextInt() {
        return Integer.parseInt(take(hasNextInt(), "an int"));
    }

    public boolean hasNextLong() {
        try {
            Long.parseLong(hasNext() ? peek() : "");
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    public long nextLong() {
        return Long.parseLong(take(hasNextLong(), "a long"));
    }

    public boolean hasNextDouble() {
        String word = hasNext() ? peek() : " ";
        try {
            Double.parseDouble(word);
            // `parseDouble` also takes the suffixes of Java's literals.
            return "dDfF".indexOf(word.charAt(word.length() - 1)) < 0;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    public double nextDouble() {
        return Double.parseDouble(take(hasNextDouble(), "a number"));
    }

    public float nextFloat() {
        return Float.parseFloat(take(hasNextDouble(), "a number"));
    }

    public boolean hasNextBoolean() {
        return hasNext() && (peek().equalsIgnoreCase("true") || peek().equalsIgnoreCase("false"));
    }

    public boolean nextBoolean() {
        return Boolean.parseBoolean(take(hasNextBoolean(), "true or false"));
    }

    public Scanner useLocale(Locale locale) {
        return this;
    }

    public void close() {}

    private String peek() {
        if (!hasNext()) {
            reader.takeRest();
            throw new NoSuchElementException();
        }
        int start = skip(reader.position, true);
        return reader.text.substring(start, skip(start, false));
    }

    private String take(boolean isWanted, String wanted) {
        if (!isWanted) {
            String word = peek();
            reader.position = skip(reader.position, true);
            throw new InputMismatchException("`" + word + "` is not " + wanted);
        }
        return next();
    }

    private int skip(int index, boolean spaces) {
        String text = reader.text;
        while (index < text.length() && Character.isWhitespace(text.charAt(index)) == spaces) {
            index++;
        }
        return index;
    }
}
