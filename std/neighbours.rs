// Finds the stored points that are nearest to a given one: the past situations most like this one.

private final int LEAF_SIZE = 16;

/** One answer to a search. */
class Neighbour {
    /** What `add` returned for the point. */
    final int id;
    final double distanceSq;

    Neighbour(int id, double distanceSq) {
        this.id = id;
        this.distanceSq = distanceSq;
    }
}

/** A k-d tree. Distance is Euclidean, so scale each coordinate by how much it matters. */
class Index {
    private final int dimensions;
    private final List<Node> nodes = new List<>();
    // The region of the leaf that `add` has reached.
    private final double[] lows;
    private final double[] highs;
    private int size;

    Index(int dimensions) {
        assert(dimensions > 0, "an index needs at least one dimension");
        this.dimensions = dimensions;
        lows = new double[dimensions];
        highs = new double[dimensions];
        nodes.add(new Node(dimensions));
    }

    int size() {
        return size;
    }

    /** Stores a copy of a point. Gives its id: 0 for the first, then 1, and so on. */
    int add(double[] point) {
        check(point);
        Arrays.fill(lows, Double.NEGATIVE_INFINITY);
        Arrays.fill(highs, Double.POSITIVE_INFINITY);
        Node node = nodes[0];
        while (node.ids == null) {
            int child = node.childFor(point[node.axis]);
            (child == node.children ? highs : lows)[node.axis] = node.cut;
            node = nodes[child];
        }
        node.append(size, point, 0, dimensions);
        if (node.count == LEAF_SIZE) {
            split(node);
        }
        return size++;
    }

    /** The `count` nearest points, the nearest first; fewer if there are not so many. */
    Neighbour[] nearest(double[] point, int count) {
        return nearest(point, count, size);
    }

    /** The same, but it settles for the best after comparing about `effort` points, the likeliest first. */
    Neighbour[] nearest(double[] point, int count, int effort) {
        check(point);
        int wanted = clamp(count, 0, size);
        // Keys are negated here, so that the worst point found is on top.
        Heap found = new Heap(wanted + 1);
        Heap pending = new Heap(64);
        pending.push(0, 0);
        double worst = Double.POSITIVE_INFINITY;
        int compared = 0;
        while (wanted > 0 && pending.size > 0 && pending.keys[0] < worst && compared < max(effort, wanted)) {
            double bound = pending.keys[0];
            Node node = nodes[pending.pop()];
            while (node.ids == null) {
                double value = point[node.axis];
                double beyond = value - node.cut;
                // The far side's bound grows by what this cut adds to the gap on its axis.
                double gap = max(max(node.low - value, value - node.high), 0);
                double farBound = bound + beyond * beyond - gap * gap;
                if (farBound < worst) {
                    pending.push(farBound, beyond < 0 ? node.children + 1 : node.children);
                }
                node = nodes[beyond < 0 ? node.children : node.children + 1];
            }
            worst = compare(node, point, found, wanted, worst);
            compared += node.count;
        }
        Neighbour[] result = new Neighbour[found.size];
        for (int i = found.size - 1; i >= 0; i--) {
            double distanceSq = -found.keys[0];
            result[i] = new Neighbour(found.pop(), distanceSq);
        }
        return result;
    }

    // Offers a leaf's points to `found`, and gives the distance that a point must now beat.
    private double compare(Node leaf, double[] point, Heap found, int wanted, double worst) {
        double[] coordinates = leaf.coordinates;
        int axes = dimensions;
        for (int i = 0; i < leaf.count; i++) {
            int start = i * axes;
            double sum = 0;
            for (int axis = 0; axis < axes && sum < worst; axis++) {
                double difference = coordinates[start + axis] - point[axis];
                sum += difference * difference;
            }
            if (sum < worst) {
                if (found.size == wanted) {
                    found.pop();
                }
                found.push(-sum, leaf.ids[i]);
                if (found.size == wanted) {
                    worst = -found.keys[0];
                }
            }
        }
        return worst;
    }

    // Cuts a full leaf across the middle of its widest axis.
    private void split(Node leaf) {
        double widest = -1;
        for (int axis = 0; axis < dimensions; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < leaf.count; i++) {
                low = min(low, leaf.coordinates[i * dimensions + axis]);
                high = max(high, leaf.coordinates[i * dimensions + axis]);
            }
            if (high - low > widest) {
                widest = high - low;
                leaf.axis = axis;
                // Rounded up to `high`, the middle of two adjacent numbers could leave every point on one side.
                leaf.cut = (low + high) / 2 < high ? (low + high) / 2 : low;
            }
        }
        leaf.low = lows[leaf.axis];
        leaf.high = highs[leaf.axis];
        leaf.children = nodes.size();
        nodes.add(new Node(dimensions));
        nodes.add(new Node(dimensions));
        for (int i = 0; i < leaf.count; i++) {
            Node child = nodes[leaf.childFor(leaf.coordinates[i * dimensions + leaf.axis])];
            child.append(leaf.ids[i], leaf.coordinates, i * dimensions, dimensions);
        }
        leaf.ids = null;
        leaf.coordinates = null;
    }

    private void check(double[] point) {
        if (point.length != dimensions) {
            assert(false, "this index has " + dimensions + " dimensions, but the point has " + point.length);
        }
        for (double value : point) {
            assert(abs(value) < 1e150, "a point's coordinates must be numbers below 1e150 in size");
        }
    }
}

private class Node {
    // A leaf holds points. A branch has null here.
    int[] ids = new int[LEAF_SIZE];
    double[] coordinates;
    int count;
    // A branch divides the range from `low` to `high` on `axis` at `cut`, between two consecutive nodes.
    int axis;
    double cut;
    double low;
    double high;
    int children;
    private int ties;

    Node(int dimensions) {
        coordinates = new double[LEAF_SIZE * dimensions];
    }

    // Points on the cut go to each side in turn, or many equal ones would make the tree a chain.
    int childFor(double value) {
        return children + (value == cut ? ties++ & 1 : value < cut ? 0 : 1);
    }

    void append(int id, double[] source, int start, int dimensions) {
        System.arraycopy(source, start, coordinates, count * dimensions, dimensions);
        ids[count++] = id;
    }
}

// A binary heap of whole numbers, with the smallest key on top.
private class Heap {
    double[] keys;
    int[] items;
    int size;

    Heap(int capacity) {
        keys = new double[capacity];
        items = new int[capacity];
    }

    void push(double key, int item) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        for (int parent = (at - 1) >> 1; at > 0 && keys[parent] > key; parent = (at - 1) >> 1) {
            keys[at] = keys[parent];
            items[at] = items[parent];
            at = parent;
        }
        keys[at] = key;
        items[at] = item;
    }

    int pop() {
        int top = items[0];
        double key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            items[at] = items[child];
            at = child;
        }
        keys[at] = key;
        items[at] = items[size];
        return top;
    }
}
