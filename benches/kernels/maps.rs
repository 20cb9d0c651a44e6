// Maps: counting by name and by number.
long work() {
    String[] names = new String[50];
    for (int i = 0; i < names.length; i++) {
        names[i] = "sample.Robot (" + i + ")";
    }
    Map<String, Integer> scans = new HashMap<>();
    Map<Integer, Integer> cells = new HashMap<>();
    int state = 1;
    long sum = 0;
    for (int i = 0; i < 400000; i++) {
        state = (state * 75 + 74) % 65537;
        String name = names[state % 50];
        scans.put(name, scans.getOrDefault(name, 0) + 1);
        int cell = state % 5003 * 17;
        if (cells.containsKey(cell)) {
            sum += cells.remove(cell);
        } else {
            cells.put(cell, i);
        }
    }
    for (int count : scans.values()) {
        sum += count * count;
    }
    return sum;
}
