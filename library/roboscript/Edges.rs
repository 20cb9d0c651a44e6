package roboscript;

/** The test that tells whether a point is inside a shape with straight edges. */
final class Edges {
    /**
     * 1 or -1, by the edge's direction, if it crosses the ray east from (x, y), and otherwise 0.
     */
    static int crossing(double x1, double y1, double x2, double y2, double x, double y) {
        if ((y1 <= y) == (y2 <= y)) {
            return 0;
        }
        int direction = y1 < y2 ? 1 : -1;
        return direction * ((x2 - x1) * (y - y1) - (x - x1) * (y2 - y1)) > 0 ? direction : 0;
    }
}
