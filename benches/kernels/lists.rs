// Lists: a queue of waves that is added to, filtered and sorted.
class Wave {
    int key;
    int radius;

    Wave(int key) {
        this.key = key;
    }
}

long work() {
    List<Wave> waves = new ArrayList<>();
    int state = 1;
    long sum = 0;
    for (int turn = 0; turn < 30000; turn++) {
        state = (state * 75 + 74) % 65537;
        waves.add(new Wave(state));
        for (Wave wave : waves) {
            wave.radius += 11;
        }
        if (waves.get(0).radius > 400) {
            sum += waves.remove(0).key;
        }
        if (turn % 4 == 0) {
            List<Wave> near = new ArrayList<>();
            for (int i = 0; i < waves.size(); i++) {
                if (waves.get(i).key % 3 != 0) {
                    near.add(waves.get(i));
                }
            }
            near.sort((a, b) -> a.key - b.key);
            sum += near.isEmpty() ? 0 : near.get(near.size() / 2).key;
        }
    }
    return sum;
}
