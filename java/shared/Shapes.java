package ${package};

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** Drawing with vectors and rectangles. */
${public}final class Shapes {
    private Shapes() {}

    public static void drawLine(Graphics2D canvas, Vec from, Vec to) {
        canvas.draw(new Line2D.Double(from.x, from.y, to.x, to.y));
    }

    public static void drawString(Graphics2D canvas, String text, Vec start) {
        canvas.drawString(text, (float) start.x, (float) start.y);
    }

    public static Shape rectangle(Rect area) {
        return new Rectangle2D.Double(area.x, area.y, area.width, area.height);
    }

    public static Shape roundRectangle(Rect frame, double arcWidth, double arcHeight) {
        return new RoundRectangle2D.Double(frame.x, frame.y, frame.width, frame.height, arcWidth, arcHeight);
    }

    public static Shape oval(Rect frame) {
        return new Ellipse2D.Double(frame.x, frame.y, frame.width, frame.height);
    }

    public static Shape arc(Rect frame, double startDegrees, double arcDegrees, int closure) {
        return new Arc2D.Double(frame.x, frame.y, frame.width, frame.height, startDegrees, arcDegrees, closure);
    }

    public static Shape circle(Vec centre, double radius) {
        return new Ellipse2D.Double(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius);
    }

    /** Checks the count here: Robocode would only trip over it later, in its own drawing thread. */
    public static Shape path(int[] xs, int[] ys, int count, boolean isClosed) {
        if (count < 0 || count > xs.length || count > ys.length) {
            throw new IllegalArgumentException(
                    "cannot draw " + count + " points from arrays of " + xs.length + " and " + ys.length);
        }
        Vec[] points = new Vec[count];
        for (int i = 0; i < count; i++) {
            points[i] = new Vec(xs[i], ys[i]);
        }
        return path(points, isClosed);
    }

    public static Shape path(Vec[] points, boolean isClosed) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        if (points.length > 0) {
            path.moveTo(points[0].x, points[0].y);
            for (int i = 1; i < points.length; i++) {
                path.lineTo(points[i].x, points[i].y);
            }
            if (isClosed) {
                path.closePath();
            }
        }
        return path;
    }
}
