// Keys compare as `Double.equals` does, by whichever method they went in.
void main() {
    double zero = 0;
    double otherNaN = -Double.longBitsToDouble(0x7FF8000000000123L);
    Map<double, int> counts = new Map<>();
    counts.putIfAbsent(zero / zero, 1);
    counts.putIfAbsent(2.5, 1);
    for (double key : new double[] {otherNaN, 2.5, zero, -zero, 2.5}) {
        counts[key] = counts.getOrDefault(key, 0) + 1;
    }
    println(counts); // expect: {NaN=2, 2.5=3, 0.0=1, -0.0=1}
    println(counts.remove(otherNaN) + " " + counts.containsKey(Double.NaN)); // expect: 2 false

    Map<float, int> many = new Map<>();
    for (int i = 0; i < 300; i++) {
        many[i % 100] = i;
    }
    Map<float, int> copy = new Map<>(many);
    println(copy.size() + " " + copy[64] + " " + copy.containsKey(0.5f)); // expect: 100 264 false

    Map<boolean, string> sides = new Map<>();
    sides[true] = "left";
    sides.putIfAbsent(false, "right");
    println(sides[zero > 1] + " " + sides[zero < 1]); // expect: right left
}
