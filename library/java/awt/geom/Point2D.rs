package java.awt.geom;

/** A point that can be moved. `Point2D.Double` is the usual kind. It converts to and from `vec`. */
@jdk
public abstract class Point2D implements Cloneable {
    public abstract double getX();

    public abstract double getY();

    public abstract void setLocation(double x, double y);

    public void setLocation(Point2D point) {
        setLocation(point.getX(), point.getY());
    }

    /** The square of the distance, which is cheaper to compare. */
    public static double distanceSq(double x1, double y1, double x2, double y2) {
        double dx = x1 - x2;
        double dy = y1 - y2;
        return dx * dx + dy * dy;
    }

    public static double distance(double x1, double y1, double x2, double y2) {
        return Math.sqrt(distanceSq(x1, y1, x2, y2));
    }

    public double distanceSq(double x, double y) {
        return distanceSq(x, y, getX(), getY());
    }

    public double distanceSq(Point2D point) {
        return distanceSq(point.getX(), point.getY(), getX(), getY());
    }

    public double distance(double x, double y) {
        return Math.sqrt(distanceSq(x, y, getX(), getY()));
    }

    /** The distance to another point. */
    public double distance(Point2D point) {
        return Math.sqrt(distanceSq(point.getX(), point.getY(), getX(), getY()));
    }

    public Object clone() {
        return Builtins.shallowCopy(this);
    }

    public boolean equals(Object other) {
        return other instanceof Point2D
                && getX() == ((Point2D) other).getX()
                && getY() == ((Point2D) other).getY();
    }

    public int hashCode() {
        long bits = java.lang.Double.doubleToLongBits(getY()) * 31;
        bits ^= java.lang.Double.doubleToLongBits(getX());
        return (int) (bits ^ (bits >> 32));
    }

    /** Keeps its numbers as `double`s. */
    public static class Double extends Point2D implements java.io.Serializable {
        public double x;
        public double y;

        public Double() {}

        public Double(double x, double y) {
            this.x = x;
            this.y = y;
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public void setLocation(double x, double y) {
            this.x = x;
            this.y = y;
        }

        public String toString() {
            return "Point2D.Double[" + x + ", " + y + "]";
        }
    }

    /** Keeps its numbers as `float`s. */
    public static class Float extends Point2D implements java.io.Serializable {
        public float x;
        public float y;

        public Float() {}

        public Float(float x, float y) {
            this.x = x;
            this.y = y;
        }

        public double getX() {
            return x;
        }

        public double getY() {
            return y;
        }

        public void setLocation(double x, double y) {
            this.x = (float) x;
            this.y = (float) y;
        }

        public String toString() {
            return "Point2D.Float[" + x + ", " + y + "]";
        }
    }
}
