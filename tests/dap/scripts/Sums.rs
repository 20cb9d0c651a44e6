import lib.tally;
import std.aim;

enum Side { LEFT, RIGHT }

class Point {
    double x;
    Point next;
    private string label = "a \"point\"";

    Point(double x) {
        this.x = x;
    }

    double scaled(int factor) {
        return x * factor; // scaled
    }
}

List<Point> points = new List<>();
Map<string, int> ages = new Map<>();

int sumTo(int last) {
    int total = 0; // sum 1
    for (int i = 1; i <= last; i++) { // sum 2
        total += tally.twice(i); // sum 3
    }
    return total; // sum 4
}

int forever() {
    while (true) {
        tally.calls++; // forever
    }
}

void main() {
    // blank
    Point first = new Point(1.5); // main 1
    first.next = first;
    points.add(first);
    ages.put("Zoë", 7);
    long[] big = new long[50000];
    big[40001] = 5;
    Side side = Side.RIGHT;
    Object boxed = 2.5f;
    vec place = vec(3, 4);
    int shared = 1;
    int unseen = 9;
    int total = sumTo(3); // main 2
    points.forEach(point -> {
        shared += (int) point.scaled(2); // lambda
    });
    println(total + " " + shared + " " + tally.calls + " " + points.size()); // main 3
} // main 4

void testPasses() {
    assert(sumTo(1) == 2); // passes
}

void testFails() {
    int[] items = {1, 2};
    for (int item : items) {
        println(items[item]); // fails
    }
}

void testSpins() {
    forever();
}
