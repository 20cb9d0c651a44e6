class Key {}

void main() {
    Map<string, int> hits = new HashMap<>();
    hits["z"] = 1;
    hits.put("a", 2);
    hits["m"] = 3;
    hits["z"]++;
    hits.remove("a");
    hits["a"] = hits.getOrDefault("a", 9);
    println(hits); // expect: {z=2, m=3, a=9}
    for (string key : hits.keySet()) {
        print(key);
    }
    hits.forEach((key, count) -> print(count));
    println(hits.values()); // expect: zma239[2, 3, 9]
    Map<vec, List<int>> cells = new Map<>();
    println(cells[vec(1, 2)]); // expect: null
    cells.computeIfAbsent(vec(1, 2), at -> new List<>()).add(4);
    println(cells.get(vec(1, 2))); // expect: [4]
    var byIdentity = new Map<Key, boolean>();
    byIdentity[new Key()] = true;
    println(byIdentity.containsKey(new Key())); // expect: false
    println(hits["nobody"]); // expect runtime error: key
}
