int made;

class Counter {
    static int instances;
    static final int STEP = 2;
    int count = STEP;
    var label = "c" + ++made;

    Counter() {
        this(10);
        count++;
    }

    Counter(int count) {
        this.count += count;
        instances++;
    }

    Counter add() {
        return add(STEP);
    }

    Counter add(int amount) {
        count += amount;
        return this;
    }

    static int twice(int n) {
        return n * STEP;
    }

    public string toString() {
        return label + "=" + count;
    }
}

class Plain {}

void main() {
    Counter a = new Counter();
    Counter b = new Counter(0).add().add(5);
    println(a + " " + b.toString()); // expect: c1=13 c2=9
    println(Counter.instances + " " + Counter.twice(4)); // expect: 2 8
    println(List.of(a, b)); // expect: [c1=13, c2=9]
    println(new Plain()); // expect: Plain
    println(a == b || a.equals(b) || a == null); // expect: false
}
