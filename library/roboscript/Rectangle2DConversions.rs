package roboscript;

/** Converts between `Rectangle2D` and `rect`, by copying. */
final class Rectangle2DConversions {
    static rect toBuiltin(Rectangle2D area) {
        return rect(area.getX(), area.getY(), area.getWidth(), area.getHeight());
    }

    static Rectangle2D.Double fromBuiltin(rect area) {
        return new Rectangle2D.Double(area.x, area.y, area.width, area.height);
    }
}
