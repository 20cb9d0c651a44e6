package roboscript.portable;

import java.util.Arrays;

/** A rectangle from its lower left corner, which never changes. */
public final class Rect {
    public static final Rect ZERO = new Rect(0, 0, 0, 0);

    public final double x;
    public final double y;
    public final double width;
    public final double height;

    public Rect(double x, double y, double width, double height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    public static Rect orZero(Rect value) {
        return value == null ? ZERO : value;
    }

    public Vec center() {
        return new Vec(x + width / 2, y + height / 2);
    }

    public boolean contains(Vec point) {
        return contains(point.x, point.y);
    }

    public boolean contains(double pointX, double pointY) {
        return pointX >= x && pointX <= x + width && pointY >= y && pointY <= y + height;
    }

    public Rect inset(double margin) {
        return new Rect(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }

    public Vec clamp(Vec point) {
        return new Vec(Math.min(Math.max(point.x, x), x + width), Math.min(Math.max(point.y, y), y + height));
    }

    /**
     * Implements a script's `==`. Unlike `equals`, it compares the parts as `==` compares numbers.
     */
    public boolean matches(Rect other) {
        return x == other.x && y == other.y && width == other.width && height == other.height;
    }

    private double[] parts() {
        return new double[] {x, y, width, height};
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rect && Arrays.equals(parts(), ((Rect) other).parts());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parts());
    }

    @Override
    public String toString() {
        return "(" + Text.of(x) + ", " + Text.of(y) + ", " + Text.of(width) + ", " + Text.of(height) + ")";
    }
}
