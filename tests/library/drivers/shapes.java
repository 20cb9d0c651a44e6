public void run() {
    drive("", 7, 300, kind -> pointCall(kind));
    Rectangle2D area = new Rectangle2D.Double();
    drive("", 10, 600, kind -> rectangleCall(area, kind) + " " + frame(area));
    Rectangle whole = new Rectangle(5, 5);
    drive(whole, 14, 500, kind -> kind < 10 ? rectangleCall(whole, kind) : wholeCall(whole, kind - 10));
    drive("", 5, 800, kind -> lineCall(kind));
    drive("", 5, 1500, kind -> curveCall(kind));
}

/** Whole numbers often land exactly on an edge. */
int grid() {
    return pick(9) - 2;
}

double loose() {
    return pick(80000) / 10007.0 - 2;
}

double either() {
    return coin() ? grid() : loose();
}

String frame(Rectangle2D area) {
    return bits(area.getX()) + " " + bits(area.getY()) + " " + bits(area.getWidth()) + " " + bits(area.getHeight());
}

/** For results that pass through `sin` and `cos`. */
String roughly(double... values) {
    String text = "";
    for (double value : values) {
        text += Math.round(value * 1e6) + " ";
    }
    return text;
}

Object pointCall(int kind) {
    Point2D point = kind % 3 == 0 ? new Point2D.Double() : kind % 3 == 1 ? new Point2D.Float() : new Point();
    point.setLocation(either(), either());
    Point2D.Double other = new Point2D.Double(either(), either());
    Point2D copy = (Point2D) point.clone();
    if (coin()) {
        copy.setLocation(other);
    }
    return bits(point.distance(other)) + " " + bits(point.distanceSq(other.x, other.y)) + " "
            + bits(Point2D.distance(other.x, 1, 2, other.y)) + " " + copy.equals(point) + " " + copy.hashCode() + " "
            + new Point2D.Float(grid(), 0.5f) + new Point(grid(), grid()) + new Rectangle2D.Double(grid(), 1, 2, 3);
}

Object rectangleCall(Rectangle2D area, int kind) {
    Rectangle2D other = new Rectangle2D.Double(grid(), grid(), grid(), grid());
    switch (kind) {
        case 0: area.setRect(either(), either(), 1 + either(), 1 + either()); return area.hashCode();
        case 1: area.setFrameFromDiagonal(either(), either(), either(), either()); return null;
        case 2: area.setFrameFromCenter(grid(), grid(), grid(), grid()); return null;
        case 3: return area.contains(either(), either()) + " " + area.contains(new Point(grid(), grid()));
        case 4: return area.contains(other) + " " + area.intersects(other) + " " + area.equals(other);
        case 5: return area.outcode(either(), either()) + " " + area.isEmpty();
        case 6: return area.intersectsLine(new Line2D.Double(loose(), loose(), loose(), loose()));
        case 7: area.add(either(), either()); return null;
        case 8: return frame(area.createIntersection(other)) + frame(area.createUnion(other));
        default: return bits(area.getCenterX()) + bits(area.getMaxY()) + frame(area.getBounds2D());
    }
}

Object wholeCall(Rectangle area, int kind) {
    Rectangle other = new Rectangle(grid(), grid(), grid(), grid());
    switch (kind) {
        case 0: area.translate(grid(), grid()); return area.getLocation();
        case 1: area.grow(grid(), grid()); return null;
        case 2: return area.intersection(other);
        default: return area.union(other);
    }
}

Object lineCall(int kind) {
    Line2D line = kind < 2
            ? new Line2D.Double(grid(), grid(), grid(), grid())
            : new Line2D.Double(new Point2D.Double(loose(), loose()), new Point2D.Float(grid(), 0.3f));
    Point2D point = new Point2D.Double(either(), either());
    switch (kind) {
        case 0: return line.relativeCCW(grid(), grid()) + " " + line.intersectsLine(grid(), grid(), grid(), grid());
        case 1: case 2: return bits(line.ptSegDist(point)) + " " + bits(line.ptLineDistSq(point));
        case 3: return line.intersects(grid(), grid(), grid(), grid()) + " " + line.relativeCCW(point);
        default: return frame(line.getBounds2D()) + bits(line.getP1().distance(line.getP2()));
    }
}

Object curveCall(int kind) {
    Rectangle2D box = new Rectangle2D.Double(loose(), loose(), loose() / 3, loose() / 3);
    Point2D point = new Point2D.Double(loose(), loose());
    switch (kind) {
        case 0:
            Ellipse2D oval = new Ellipse2D.Double(grid() - 2, grid() - 2, 2 + grid(), 2 + grid());
            return oval.contains(point) + " " + oval.contains(grid(), grid()) + oval.contains(box) + oval.intersects(box);
        case 1:
            RoundRectangle2D round = new RoundRectangle2D.Double(-1, -1, 2 + grid(), 2 + grid(), grid(), grid());
            return round.contains(point) + " " + round.contains(grid(), grid()) + round.contains(box) + round.intersects(box);
        case 2:
            Arc2D arc = new Arc2D.Double(-2, -2, 8, 7, 100 * loose(), 100 * loose() - 200, pick(3));
            Rectangle2D bounds = arc.getBounds2D();
            return arc.contains(point) + " " + arc.containsAngle(100 * loose()) + " " + roughly(arc.getEndPoint().getX(),
                    arc.getStartPoint().getY(), bounds.getX(), bounds.getY(), bounds.getMaxX(), bounds.getMaxY());
        case 3:
            Polygon polygon = new Polygon();
            for (int left = pick(8); left > 0; left--) {
                polygon.addPoint(grid(), grid());
            }
            polygon.translate(1, 0);
            return polygon.contains(point) + " " + frame(polygon.getBounds2D());
        default:
            Path2D path = new Path2D.Double(pick(2));
            path.moveTo(loose(), loose());
            for (int i = 0; i < 7; i++) {
                if (pick(8) == 0) {
                    path.moveTo(loose(), loose());
                }
                path.lineTo(loose(), loose());
            }
            return path.contains(point) + " " + bits(path.getCurrentPoint().getX());
    }
}
