package roboscript;

/** Converts between `Point2D` and `vec`, by copying. */
final class Point2DConversions {
    static vec toBuiltin(Point2D point) {
        return vec(point.getX(), point.getY());
    }

    static Point2D.Double fromBuiltin(vec point) {
        return new Point2D.Double(point.x, point.y);
    }
}
