package roboscript;

/** The one method of `Shape` that would make every shape depend on `Rectangle`. */
final class ShapeMethods {
    /** The smallest rectangle with whole coordinates round the shape. */
    public static Rectangle getBounds(Shape shape) {
        Rectangle bounds = new Rectangle();
        bounds.setRect(shape.getBounds2D());
        return bounds;
    }
}
