// Segmented statistics in int arrays, as a guess-factor gun keeps them.
long work() {
    int[][][][] visits = new int[5][5][3][31];
    int state = 1;
    long sum = 0;
    for (int wave = 0; wave < 120000; wave++) {
        state = (state * 75 + 74) % 65537;
        int[] bins = visits[state % 5][state / 5 % 5][state / 25 % 3];
        int hit = state / 75 % 31;
        for (int bin = Math.max(0, hit - 3); bin <= Math.min(30, hit + 3); bin++) {
            bins[bin] += 4 - Math.abs(bin - hit);
        }
        int best = 15;
        for (int bin = 0; bin < bins.length; bin++) {
            if (bins[bin] > bins[best]) {
                best = bin;
            }
        }
        sum += best;
    }
    return sum;
}
