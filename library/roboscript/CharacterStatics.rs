package roboscript;

/** The members of `Character` that are not built in. */
final class CharacterStatics {
    public static boolean isAlphabetic(int c) {
        return Character.isLetter((char) c);
    }

    public static char forDigit(int digit, int radix) {
        if (radix < 2 || radix > 36 || digit < 0 || digit >= radix) {
            return '\0';
        }
        return (char) (digit < 10 ? '0' + digit : 'a' + digit - 10);
    }
}
