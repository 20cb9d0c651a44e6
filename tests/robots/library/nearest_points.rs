// The index gives the same distances as comparing every point.

import std.neighbours;

int seed = 1;

double next() {
    seed = seed * 1664525 + 1013904223;
    return (seed >>> 8) / 16777216.0;
}

double distanceSq(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
}

void compare(int dimensions, int size, func() -> double coordinate) {
    var index = new neighbours.Index(dimensions);
    double[][] points = new double[size + 5][dimensions];
    for (int id = 0; id < points.length; id++) {
        for (int axis = 0; axis < dimensions; axis++) {
            points[id][axis] = coordinate();
        }
        assert(id >= size || index.add(points[id]) == id, "ids count up");
    }
    for (int query = size; query < points.length; query++) {
        double[] expected = new double[size];
        for (int id = 0; id < size; id++) {
            expected[id] = distanceSq(points[id], points[query]);
        }
        Arrays.sort(expected);
        for (int count : new int[] {-1, 0, 1, 20}) {
            var found = index.nearest(points[query], count);
            assert(found.length == clamp(count, 0, size), "found " + found.length + " of " + count);
            List<int> ids = new List<>();
            for (int i = 0; i < found.length; i++) {
                assert(found[i].distanceSq == expected[i], "neighbour " + i + " is not the next nearest");
                assert(distanceSq(points[found[i].id], points[query]) == expected[i], "the id is another point's");
                assert(!ids.contains(found[i].id), "a point was found twice");
                ids.add(found[i].id);
            }
        }
        assert(index.nearest(points[query], 20, 1).length == min(size, 20), "little effort still fills the answer");
    }
}

void main() {
    compare(3, 0, next);
    compare(3, 7, next);
    compare(1, 400, next);
    compare(2, 1000, () -> 200 * next() - 100);
    compare(6, 600, next);
    compare(3, 400, () -> floor(3 * next()));
    compare(2, 400, () -> 5);
    // Two adjacent numbers, whose middle rounds up to the larger.
    compare(1, 200, () -> next() < 0.05 ? 1.0000000000000004 : 1.0000000000000002);
    println("passed");
}
