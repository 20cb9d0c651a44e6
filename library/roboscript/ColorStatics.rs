package roboscript;

/** The members of `Color` that are not built in. */
final class ColorStatics {
    public static Color create(int argb, boolean hasAlpha) {
        int alpha = hasAlpha ? argb >>> 24 : 255;
        return new Color(argb >> 16 & 255, argb >> 8 & 255, argb & 255, alpha);
    }

    /** The colour that a text such as `"#FF8800"` spells. */
    public static Color decode(String text) {
        if (text.startsWith("#") || text.toLowerCase().startsWith("0x")) {
            return new Color(Integer.parseInt(text.substring(text.startsWith("#") ? 1 : 2), 16));
        }
        return new Color(Integer.parseInt(text, text.startsWith("0") ? 8 : 10));
    }

    public static int HSBtoRGB(float hue, float saturation, float brightness) {
        return Color.getHSBColor(hue, saturation, brightness).getRGB();
    }
}
