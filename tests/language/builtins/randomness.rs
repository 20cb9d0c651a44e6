void main() {
    boolean[] seen = new boolean[3];
    boolean inRange = true;
    for (int i = 0; i < 300; i++) {
        seen[randomInt(3)] = true;
        int total = dice(2, 6);
        double fraction = i % 2 == 0 ? random() : Math.random();
        inRange &= total >= 2 && total <= 12 && fraction >= 0 && fraction < 1;
    }
    println(seen + " " + inRange); // expect: [true, true, true] true
}
