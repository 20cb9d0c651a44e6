package roboscript.portable;

/** A point or a step, which never changes. Angles are radians, clockwise from north. */
public final class Vec {
    public static final Vec ZERO = new Vec(0, 0);

    public final double x;
    public final double y;

    public Vec(double x, double y) {
        this.x = x;
        this.y = y;
    }

    public static Vec orZero(Vec value) {
        return value == null ? ZERO : value;
    }

    public static Vec times(double factor, Vec value) {
        return new Vec(factor * value.x, factor * value.y);
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    public Vec dividedBy(double divisor) {
        return new Vec(x / divisor, y / divisor);
    }

    public Vec negated() {
        return new Vec(-x, -y);
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public Vec normalized() {
        double length = length();
        return length == 0 ? this : dividedBy(length);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    public double distance(Vec other) {
        return Math.sqrt(distanceSq(other));
    }

    public double distanceSq(Vec other) {
        double dx = other.x - x;
        double dy = other.y - y;
        return dx * dx + dy * dy;
    }

    public double angleTo(Vec other) {
        return Math.atan2(other.x - x, other.y - y);
    }

    public Vec project(double radians, double distance) {
        return new Vec(x + Math.sin(radians) * distance, y + Math.cos(radians) * distance);
    }

    /**
     * Implements a script's `==`. Unlike `equals`, it compares the parts as `==` compares numbers.
     */
    public boolean matches(Vec other) {
        return x == other.x && y == other.y;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Vec && Double.compare(x, ((Vec) other).x) == 0
                && Double.compare(y, ((Vec) other).y) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }

    @Override
    public String toString() {
        return "(" + Text.of(x) + ", " + Text.of(y) + ")";
    }
}
