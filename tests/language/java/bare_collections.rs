// A bare script's built-in lists, maps and `vec`s meet the library's classes.
import java.util.*;

List<int> queue = new LinkedList<>();

double total(Collection<Double> values) {
    double sum = 0;
    for (double value : values) {
        sum += value;
    }
    return sum;
}

void main() {
    List<double> speeds = List.of(8, -3, 5);
    println(total(speeds)); // expect: 10.0
    for (Iterator<Double> each = speeds.iterator(); each.hasNext(); ) {
        if (each.next() < 0) {
            each.remove();
        }
    }
    speeds.sort(Comparator.reverseOrder());
    println(speeds); // expect: [8.0, 5.0]

    Map<string, int> hits = new Map<>();
    hits["a"] = 1;
    for (Map.Entry<string, int> entry : hits.entrySet()) {
        entry.setValue(entry.getValue() + 1);
    }
    hits.merge("b", 5, Integer::sum);
    Integer missing = hits.get("c");
    println(hits + " " + missing); // expect: {a=2, b=5} null

    Set<string> names = new TreeSet<>(hits.keySet());
    List<string> copy = new ArrayList<>(names);
    copy.addAll(names);
    println(copy); // expect: [a, b, a, b]

    queue.add(7);
    queue.sort(queue.isEmpty() ? null : Comparator.comparingInt(n -> n % 3));
    List<int> numbers = List.of(5, 0, 7);
    numbers.remove((Integer) 7);
    println(queue + " " + numbers); // expect: [7] [5, 0]

    Point2D.Double point = vec(3, 4);
    point.x = 0;
    vec back = point;
    println(back.length + " " + point.distance(vec(0, 0))); // expect: 4.0 4.0
    println(new Random(42).nextInt(10)); // expect: 0
}
