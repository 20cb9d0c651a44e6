package roboscript;

/** The methods of a variable whose type is `CharSequence`. */
final class CharSequenceMethods {
    public static int length(Object text) {
        return text instanceof CharBuilder
                ? ((CharBuilder<?>) text).length()
                : text.toString().length();
    }

    public static boolean isEmpty(Object text) {
        return length(text) == 0;
    }

    public static char charAt(Object text, int index) {
        if (text instanceof CharBuilder) {
            return ((CharBuilder<?>) text).charAt(index);
        }
        return text.toString().charAt(index);
    }

    public static CharSequence subSequence(Object text, int start, int end) {
        return text.toString().substring(start, end);
    }
}
