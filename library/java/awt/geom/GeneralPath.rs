package java.awt.geom;

/** The older name of `Path2D.Float`. */
public final class GeneralPath extends Path2D.Float {
    public GeneralPath() {}

    public GeneralPath(int windingRule) {
        super(windingRule);
    }

    public GeneralPath(int windingRule, int capacity) {
        super(windingRule);
    }
}
