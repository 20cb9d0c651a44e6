package java.util.regex;

/** A regular expression, with classes, groups, `|`, `^`, `$`, `\b` and greedy or lazy repeats. */
@jdk
public final class Pattern {
    private final String source;
    final RegexNode root;
    final int groupCount;

    private Pattern(String source) {
        this.source = source;
        RegexParser parser = new RegexParser(source);
        root = parser.parse();
        groupCount = parser.groupCount;
    }

    public static Pattern compile(String regex) {
        return new Pattern(regex);
    }

    public static boolean matches(String regex, String text) {
        return compile(regex).matcher(text).matches();
    }

    public Matcher matcher(String text) {
        return new Matcher(this, text);
    }

    public String[] split(String text) {
        return split(text, 0);
    }

    /** At most `limit` pieces. With 0 the empty ones at the end are dropped. */
    public String[] split(String text, int limit) {
        String[] pieces = new String[text.length() + 2];
        int count = 0;
        int start = 0;
        Matcher matcher = matcher(text);
        while (count != limit - 1 && matcher.find()) {
            if (matcher.end() > 0) {
                pieces[count++] = text.substring(start, matcher.start());
                start = matcher.end();
            }
        }
        pieces[count++] = text.substring(start);
        while (limit == 0 && start > 0 && count > 0 && pieces[count - 1].isEmpty()) {
            count--;
        }
        return Arrays.copyOf(pieces, count);
    }

    public String pattern() {
        return source;
    }

    public String toString() {
        return source;
    }
}
