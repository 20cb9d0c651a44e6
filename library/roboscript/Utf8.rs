package roboscript;

/** Converts between strings and their bytes in UTF-8. */
final class Utf8 {
    private static final int REPLACEMENT = 0xFFFD;

    /** Half of a character beyond 16 bits, if it is alone, becomes `?`. */
    static byte[] encode(String text) {
        byte[] bytes = new byte[3 * text.length()];
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            int code = text.charAt(i);
            if (code >> 10 == 0x36 && i + 1 < text.length() && text.charAt(i + 1) >> 10 == 0x37) {
                code = 0x10000 + ((code & 0x3FF) << 10) + (text.charAt(++i) & 0x3FF);
            } else if (code >> 11 == 0x1B) {
                code = '?';
            }
            int following = followingBytes(code);
            bytes[count++] =
                    (byte) (following == 0 ? code : 0xFF80 >> following | code >> 6 * following);
            for (int shift = 6 * following - 6; shift >= 0; shift -= 6) {
                bytes[count++] = (byte) (0x80 | code >> shift & 0x3F);
            }
        }
        return Arrays.copyOf(bytes, count);
    }

    /** A sequence that is not UTF-8 becomes U+FFFD. */
    static String decode(byte[] bytes) {
        char[] chars = new char[bytes.length];
        int count = 0;
        int i = 0;
        while (i < bytes.length) {
            int lead = bytes[i++] & 0xFF;
            int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
            int code = lead & 0x7F >> following;
            int missing = following;
            for (; missing > 0 && i < bytes.length && (bytes[i] & 0xC0) == 0x80; missing--) {
                code = code << 6 | bytes[i++] & 0x3F;
            }
            boolean isValid = missing == 0 && followingBytes(code) == following && lead >> 6 != 2
                    && code >> 11 != 0x1B && code <= 0x10FFFF;
            if (isValid && following == 3) {
                chars[count++] = (char) (0xD800 + (code - 0x10000 >> 10));
                code = 0xDC00 + (code & 0x3FF);
            }
            chars[count++] = (char) (isValid ? code : REPLACEMENT);
        }
        return new String(Arrays.copyOf(chars, count));
    }

    private static int followingBytes(int code) {
        return code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    }
}
