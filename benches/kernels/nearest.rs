// Nearest-neighbour search over double arrays, as a learning gun does it.
long seed;

double next() {
    seed = seed * 16807 % 2147483647;
    return seed / 2147483647.0;
}

double[] randomPoint() {
    double[] point = new double[8];
    for (int d = 0; d < point.length; d++) {
        point[d] = next();
    }
    return point;
}

long work() {
    seed = 1;
    double[][] points = new double[3000][];
    for (int i = 0; i < points.length; i++) {
        points[i] = randomPoint();
    }
    double[] weights = randomPoint();
    long sum = 0;
    for (int q = 0; q < 200; q++) {
        double[] query = randomPoint();
        double[] best = new double[10];
        int[] found = new int[10];
        Arrays.fill(best, 1e9);
        for (int i = 0; i < points.length; i++) {
            double[] point = points[i];
            double distance = 0;
            for (int d = 0; d < 8; d++) {
                double gap = (point[d] - query[d]) * weights[d];
                distance += gap * gap;
            }
            int place = 9;
            if (distance < best[place]) {
                while (place > 0 && best[place - 1] > distance) {
                    best[place] = best[place - 1];
                    found[place] = found[place - 1];
                    place--;
                }
                best[place] = distance;
                found[place] = i;
            }
        }
        for (int index : found) {
            sum += index;
        }
    }
    return sum;
}
