package roboscript.runtime;

/** A script's `vec`, on its way to or from Robocode. */
final class Vec {
    final double x;
    final double y;

    Vec(double x, double y) {
        this.x = x;
        this.y = y;
    }
}
