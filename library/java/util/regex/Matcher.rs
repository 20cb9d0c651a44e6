package java.util.regex;

/** Searches one text for a `Pattern`, by backtracking. */
@jdk
public final class Matcher {
    private final Pattern pattern;
    private final String text;

    /** The start and end of each group, or -1. Group 0 is the whole match. */
    private final int[] bounds;
    private int searchStart;
    private boolean mustReachEnd;

    Matcher(Pattern pattern, String text) {
        this.pattern = pattern;
        this.text = text;
        bounds = new int[2 * pattern.groupCount + 2];
        Arrays.fill(bounds, -1);
    }

    /** Whether the whole text fits. */
    public boolean matches() {
        mustReachEnd = true;
        return matchesAt(0);
    }

    /** Looks for the next match. */
    public boolean find() {
        mustReachEnd = false;
        Arrays.fill(bounds, -1);
        for (int start = searchStart; start <= text.length(); start++) {
            if (matchesAt(start)) {
                return true;
            }
        }
        return false;
    }

    public int groupCount() {
        return pattern.groupCount;
    }

    public int start() {
        return bound(0, 0);
    }

    public int end() {
        return bound(0, 1);
    }

    /** The text that matched. */
    public String group() {
        return group(0);
    }

    /** The text that a pair of parentheses matched, or `null` if it took no part. */
    public String group(int number) {
        return bound(number, 0) < 0 ? null : text.substring(bound(number, 0), bound(number, 1));
    }

    public String replaceAll(String replacement) {
        return replace(replacement, Integer.MAX_VALUE);
    }

    public String replaceFirst(String replacement) {
        return replace(replacement, 1);
    }

    private String replace(String replacement, int limit) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        searchStart = 0;
        for (int count = 0; count < limit && find(); count++) {
            result.append(text, copied, start());
            copied = end();
            for (int i = 0; i < replacement.length(); i++) {
                char c = replacement.charAt(i);
                if (c != '$' && c != '\\') {
                    result.append(c);
                } else if (++i == replacement.length()
                        || c == '$' && !Character.isDigit(replacement.charAt(i))) {
                    throw new IllegalArgumentException(
                            "write `\\" + c + "` for `" + c + "` in a replacement");
                } else if (c == '\\') {
                    result.append(replacement.charAt(i));
                } else {
                    String part = group(replacement.charAt(i) - '0');
                    result.append(part == null ? "" : part);
                }
            }
        }
        return result.append(text.substring(copied)).toString();
    }

    private int bound(int number, int side) {
        if (bounds[0] < 0) {
            throw new IllegalStateException("No match found");
        }
        if (number < 0 || number > pattern.groupCount) {
            throw new IndexOutOfBoundsException("No group " + number);
        }
        return bounds[2 * number + side];
    }

    private boolean matchesAt(int start) {
        Arrays.fill(bounds, -1);
        if (!match(pattern.root, start, null)) {
            return false;
        }
        searchStart = Math.max(bounds[1], start + 1);
        return true;
    }

    /** Whether a part, those after it, and the rest of each open group all match from an index. */
    private boolean match(RegexNode node, int index, OpenGroup open) {
        if (node == null) {
            return open == null ? !mustReachEnd || index == text.length() : close(open, index);
        }
        if (node.choices != null) {
            return repeatGroup(node, 0, index, open);
        }
        if (node.ranges == null) {
            return isAtAnchor(node.anchor, index) && match(node.next, index, open);
        }
        int run = 0;
        while (run < node.most && index + run < text.length()
                && node.accepts(text.charAt(index + run))) {
            if (node.isLazy && run >= node.least && match(node.next, index + run, open)) {
                return true;
            }
            run++;
        }
        for (int count = run; count >= node.least && (count == run || !node.isLazy); count--) {
            if (match(node.next, index + count, open)) {
                return true;
            }
        }
        return false;
    }

    private boolean repeatGroup(RegexNode node, int done, int index, OpenGroup outer) {
        boolean mayStop = done >= node.least;
        if (mayStop && node.isLazy && match(node.next, index, outer)) {
            return true;
        }
        for (int i = 0; done < node.most && i < node.choices.length; i++) {
            if (match(node.choices[i], index, new OpenGroup(node, done + 1, index, outer))) {
                return true;
            }
        }
        return mayStop && !node.isLazy && match(node.next, index, outer);
    }

    private boolean close(OpenGroup open, int index) {
        int slot = 2 * open.node.group;
        int oldStart = slot < 0 ? 0 : bounds[slot];
        int oldEnd = slot < 0 ? 0 : bounds[slot + 1];
        capture(slot, open.start, index);
        // A pass that took nothing ends the repeat, which would otherwise never end.
        if (index == open.start
                ? match(open.node.next, index, open.outer)
                : repeatGroup(open.node, open.pass, index, open.outer)) {
            return true;
        }
        capture(slot, oldStart, oldEnd);
        return false;
    }

    private void capture(int slot, int start, int end) {
        if (slot >= 0) {
            bounds[slot] = start;
            bounds[slot + 1] = end;
        }
    }

    private boolean isAtAnchor(char anchor, int index) {
        if (anchor == 'b') {
            return isInWord(index - 1) != isInWord(index);
        }
        if (anchor == '^') {
            return index == 0;
        }
        String rest = text.length() - index > 2 ? "more" : text.substring(index);
        boolean splitsLineEnd = rest.equals("\n") && text.endsWith("\r\n");
        return rest.isEmpty() || rest.equals("\r\n") || rest.equals("\r")
                || rest.equals("\n") && !splitsLineEnd;
    }

    private boolean isInWord(int index) {
        return index >= 0 && index < text.length()
                && (Character.isLetterOrDigit(text.charAt(index)) || text.charAt(index) == '_');
    }

    /** A group whose end has not been reached. */
    private static final class OpenGroup {
        final RegexNode node;
        final int pass;
        final int start;
        final OpenGroup outer;

        OpenGroup(RegexNode node, int pass, int start, OpenGroup outer) {
            this.node = node;
            this.pass = pass;
            this.start = start;
            this.outer = outer;
        }
    }
}
