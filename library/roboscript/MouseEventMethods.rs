package roboscript;

/** Gives a mouse event's place as the library's point. */
final class MouseEventMethods {
    public static Point getPoint(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }
}
