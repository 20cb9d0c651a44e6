package java.util.regex;

/**
 * A part of a regular expression, which repeats from `least` to `most` times and leads to `next`.
 */
@jdk("java.lang.Object")
final class RegexNode {
    /** For one character: pairs of the first and last that are accepted. */
    String ranges;
    boolean isNegated;

    /** For a place between characters: `^`, `$` or `b`. */
    char anchor;

    /** For a group: the first part of each choice, and the number that it is captured as, or -1. */
    RegexNode[] choices;
    int group = -1;

    int least = 1;
    int most = 1;
    boolean isLazy;
    RegexNode next;

    boolean accepts(char c) {
        for (int i = 0; i < ranges.length(); i += 2) {
            if (c >= ranges.charAt(i) && c <= ranges.charAt(i + 1)) {
                return !isNegated;
            }
        }
        return isNegated;
    }
}
