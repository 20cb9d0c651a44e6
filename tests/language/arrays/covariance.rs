// An array of a narrower type in a variable of a wider one. The expected lines are what Java prints.
enum Mode { HUNT, FLEE }
class Rank implements Comparable<Rank>, Cloneable {
    int n;
    Rank(int n) { this.n = n; }
    public int compareTo(Rank other) { return n - other.n; }
    public String toString() { return "r" + n; }
    public Rank clone() {
        try { return (Rank) super.clone(); } catch (CloneNotSupportedException e) { return null; }
    }
}

void main() {
    Mode[] modes = {Mode.FLEE, null, Mode.FLEE};
    Object[] objects = modes;
    objects[1] = Mode.HUNT;
    String all = "";
    for (Object object : objects) all += object + " ";
    println(all + modes[1] + " " + (objects[0] == Mode.FLEE) + " " + Arrays.toString(objects));
    // expect: FLEE HUNT FLEE HUNT true [FLEE, HUNT, FLEE]
    Object[] copy = new Object[3];
    System.arraycopy(objects, 0, copy, 0, 3);
    println(Arrays.equals(copy, objects) + " " + (Arrays.copyOf(objects, 1) instanceof Mode[]) + " " + (copy instanceof Mode[]));
    // expect: true true false
    Arrays.sort(objects);
    println(String.format("%s %s %s", objects)); // expect: HUNT FLEE FLEE
    Arrays.fill(objects, Mode.HUNT);
    try { objects[0] = "text"; } catch (ArrayStoreException e) { println(Arrays.toString(modes)); }
    // expect: [HUNT, HUNT, HUNT]

    Rank[] ranks = {new Rank(3), new Rank(1), new Rank(2)};
    ranks[2] = ranks[0].clone();
    ranks[2].n--;
    Arrays.sort(ranks);
    println(Arrays.toString(ranks) + " " + Arrays.binarySearch(ranks, new Rank(2)));
    // expect: [r1, r2, r3] 1
    Object list = new ArrayList<String>(List.of("a")), nothing = null;
    println(list + " " + String.format("%b %b %s", false, nothing, list));
    // expect: [a] false false [a]
}
