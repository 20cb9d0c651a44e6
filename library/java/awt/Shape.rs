package java.awt;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** An outline that `Graphics2D.draw` and `fill` can paint. */
@jdk
public interface Shape {
    /** Whether the point is inside. */
    boolean contains(double x, double y);

    boolean contains(Point2D point);

    /** The smallest upright rectangle round the shape. */
    Rectangle2D getBounds2D();
}
