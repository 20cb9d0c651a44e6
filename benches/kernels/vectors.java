final class Vec {
    final double x;
    final double y;

    Vec(double x, double y) {
        this.x = x;
        this.y = y;
    }

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }
}

long work() {
    Vec[] others = new Vec[20];
    for (int i = 0; i < others.length; i++) {
        others[i] = new Vec(37 * i % 800 + 0.5, 91 * i % 600 + 0.5);
    }
    long sum = 0;
    for (int start = 0; start < 500; start++) {
        Vec position = new Vec(start, 600 - start);
        for (int tick = 0; tick < 50; tick++) {
            Vec force = new Vec(400, 300).minus(position).times(0.001);
            for (Vec other : others) {
                Vec away = position.minus(other);
                force = force.plus(away.times(1 / away.dot(away)));
            }
            position = position.plus(force.times(8 / Math.sqrt(force.dot(force))));
        }
        sum += (long) Math.floor(position.x + position.y);
    }
    return sum;
}
