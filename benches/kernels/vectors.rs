// Arithmetic on vec: anti-gravity movement among other robots.
long work() {
    vec[] others = new vec[20];
    for (int i = 0; i < others.length; i++) {
        others[i] = vec(37 * i % 800 + 0.5, 91 * i % 600 + 0.5);
    }
    long sum = 0;
    for (int start = 0; start < 500; start++) {
        vec position = vec(start, 600 - start);
        for (int tick = 0; tick < 50; tick++) {
            vec force = (vec(400, 300) - position) * 0.001;
            for (vec other : others) {
                vec away = position - other;
                force += away * (1 / away.dot(away));
            }
            position += force * (8 / force.length());
        }
        sum += (long) Math.floor(position.x + position.y);
    }
    return sum;
}
