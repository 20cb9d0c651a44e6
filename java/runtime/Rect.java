package roboscript.runtime;

/** A script's `rect`, on its way to or from Robocode. */
final class Rect {
    final double x;
    final double y;
    final double width;
    final double height;

    Rect(double x, double y, double width, double height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }
}
