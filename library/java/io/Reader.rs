package java.io;

/** Reads text. Start with a `FileReader`. */
public abstract class Reader implements Closeable {
    final String text;
    int position;

    Reader(String text) {
        this.text = text;
    }

    /** The next character, or -1 at the end. */
    public int read() throws IOException {
        return ready() ? (int) text.charAt(position++) : -1;
    }

    /** Fills as much of an array as it can, and gives how much, or -1 at the end. */
    public int read(char[] target) throws IOException {
        int count = 0;
        while (count < target.length && ready()) {
            target[count++] = text.charAt(position++);
        }
        return count == 0 && target.length > 0 ? -1 : count;
    }

    /** Whether there is more to read. */
    public boolean ready() throws IOException {
        return position < text.length();
    }

    public void close() throws IOException {}

    final String takeRest() {
        String rest = text.substring(position);
        position = text.length();
        return rest;
    }

    /** The rest of the line without its ending, which may be that of any system, or `null`. */
    final String takeLine() {
        int start = position;
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == '\n' || c == '\r') {
                String line = text.substring(start, position - 1);
                if (c == '\r' && position < text.length() && text.charAt(position) == '\n') {
                    position++;
                }
                return line;
            }
        }
        return start == position ? null : text.substring(start);
    }
}
