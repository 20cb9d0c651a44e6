// Keys come and go at random, and the maps must always agree with a plain array.
void main() {
    int[] model = new int[200];
    Map<int, int> byNumber = new Map<>();
    Map<string, int> byName = new Map<>();
    Map<double, int> byFraction = new Map<>();
    string prefix = "long ".repeat(51);
    int state = 1;
    int wrong = 0;
    for (int step = 1; step <= 1500; step++) {
        state = (state * 75 + 74) % 65537;
        int key = state % model.length;
        string name = (key % 2 == 0 ? prefix : "") + key;
        int expected = model[key];
        if (byNumber.getOrDefault(key << 20, 0) != expected || byName.containsKey(name) != (expected != 0)) {
            wrong++;
        }
        model[key] = state % 7 < 3 ? 0 : step;
        if (model[key] != 0) {
            byNumber[key << 20] = byName[name] = byFraction[key / 8.0] = step;
        } else if (expected != 0 && byNumber.remove(key << 20) + byName.remove(name) + byFraction.remove(key / 8.0) != 3 * expected) {
            wrong++;
        }
    }
    println(wrong); // expect: 0
    println(byNumber.size() > 50 && byNumber.values().equals(byName.values())); // expect: true
    println(byFraction.values().equals(byName.values())); // expect: true
}
