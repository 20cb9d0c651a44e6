package roboscript.portable;

import java.awt.Color;

/** Makes colours from decimal parts. Java's error does not tell them from whole-number parts. */
public final class Colors {
    private Colors() {}

    public static Color of(float red, float green, float blue) {
        return of(red, green, blue, 1);
    }

    public static Color of(float red, float green, float blue, float alpha) {
        try {
            return new Color(red, green, blue, alpha);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(${Fault.FloatColourOutOfRange});
        }
    }
}
