package java.util.regex;

/** Reads a regular expression, and refuses the forms that `Matcher` lacks. */
@jdk("java.lang.Object")
final class RegexParser {
    private static final String WORD = "09AZ__az";
    private static final String DIGIT = "09";
    private static final String SPACE = "\t\r  ";
    private static final String LINE_END = "\n\n\r\r\u0085\u0085\u2028\u2029";

    int groupCount;
    private final String source;
    private int position;

    RegexParser(String source) {
        this.source = source;
    }

    RegexNode parse() {
        RegexNode whole = group(0);
        require(position == source.length());
        return whole;
    }

    private RegexNode group(int number) {
        RegexNode node = new RegexNode();
        node.group = number;
        node.choices = new RegexNode[0];
        do {
            node.choices = Arrays.copyOf(node.choices, node.choices.length + 1);
            node.choices[node.choices.length - 1] = sequence();
        } while (take('|'));
        return node;
    }

    private RegexNode sequence() {
        if (position == source.length() || isAt('|') || isAt(')')) {
            return null;
        }
        RegexNode node = atom();
        repeat(node);
        node.next = sequence();
        return node;
    }

    private RegexNode atom() {
        if (take('(')) {
            boolean isPlain = take('?');
            require(!isPlain || take(':'));
            RegexNode inner = group(isPlain ? -1 : ++groupCount);
            require(take(')'));
            return inner;
        }
        RegexNode node = new RegexNode();
        if (isAt('^') || isAt('$')) {
            node.anchor = nextChar();
        } else if (source.substring(position).startsWith("\\b")) {
            node.anchor = 'b';
            position += 2;
        } else if (take('.')) {
            node.ranges = LINE_END;
            node.isNegated = true;
        } else if (take('[')) {
            node.isNegated = take('^');
            node.ranges = "";
            do {
                require(!isAt('[') && !source.substring(position).startsWith("&&"));
                node.ranges += range();
            } while (!take(']'));
        } else {
            require("*+?{".indexOf(source.charAt(position)) < 0);
            node.ranges = character();
        }
        return node;
    }

    private void repeat(RegexNode node) {
        if (take('{')) {
            node.least = number();
            node.most = !take(',') ? node.least : isAt('}') ? Integer.MAX_VALUE : number();
            require(take('}') && node.least <= node.most);
        } else if (isAt('*') || isAt('+') || isAt('?')) {
            node.least = isAt('+') ? 1 : 0;
            node.most = nextChar() == '?' ? 1 : Integer.MAX_VALUE;
        } else {
            return;
        }
        require(node.anchor == 0);
        node.isLazy = take('?');
    }

    private String range() {
        String first = character();
        boolean isSingle = first.length() == 2 && first.charAt(0) == first.charAt(1);
        if (!isSingle || source.substring(position).startsWith("-]") || !take('-')) {
            return first;
        }
        String last = character();
        require(last.length() == 2 && last.charAt(0) == last.charAt(1)
                && first.compareTo(last) <= 0);
        return first.substring(1) + last.substring(1);
    }

    /** The ranges of one character or escape. */
    private String character() {
        char c = nextChar();
        if (c == '\\') {
            c = nextChar();
            int kind = "dswDSW".indexOf(c);
            if (kind >= 0) {
                String ranges = kind % 3 == 0 ? DIGIT : kind % 3 == 1 ? SPACE : WORD;
                return kind < 3 ? ranges : complement(ranges);
            }
            int control = "tnrf".indexOf(c);
            require(control >= 0 || !Character.isLetterOrDigit(c));
            c = control >= 0 ? "\t\n\r\f".charAt(control) : c;
        }
        return "" + c + c;
    }

    private static String complement(String sorted) {
        String gaps = "\0";
        for (int i = 0; i < sorted.length(); i++) {
            gaps += (char) (sorted.charAt(i) + (i % 2 == 0 ? -1 : 1));
        }
        return gaps + (char) 0xFFFF;
    }

    private int number() {
        int start = position;
        while (position < source.length() && Character.isDigit(source.charAt(position))) {
            position++;
        }
        require(position > start);
        return Integer.parseInt(source.substring(start, position));
    }

    private boolean isAt(char c) {
        return position < source.length() && source.charAt(position) == c;
    }

    private boolean take(char c) {
        boolean isThere = isAt(c);
        position += isThere ? 1 : 0;
        return isThere;
    }

    private char nextChar() {
        require(position < source.length());
        return source.charAt(position++);
    }

    private void require(boolean isUnderstood) {
        if (!isUnderstood) {
            throw new IllegalArgumentException("the regular expression `" + source
                    + "` is wrong near index " + position + ", or uses a form that scripts lack");
        }
    }
}
