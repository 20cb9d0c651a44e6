package java.awt;

import java.awt.geom.Point2D;

/** A point with whole coordinates. */
@jdk
public class Point extends Point2D implements java.io.Serializable {
    public int x;
    public int y;

    public Point() {}

    public Point(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public Point(Point point) {
        this(point.x, point.y);
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public Point getLocation() {
        return new Point(x, y);
    }

    /** Rounds to the nearest whole coordinates. */
    public void setLocation(double x, double y) {
        move((int) Math.floor(x + 0.5), (int) Math.floor(y + 0.5));
    }

    public void setLocation(int x, int y) {
        move(x, y);
    }

    /** Goes to a place. */
    public void move(int x, int y) {
        this.x = x;
        this.y = y;
    }

    /** Goes by a step. */
    public void translate(int dx, int dy) {
        move(x + dx, y + dy);
    }

    public String toString() {
        return Builtins.qualifiedName(this) + "[x=" + x + ",y=" + y + "]";
    }
}
