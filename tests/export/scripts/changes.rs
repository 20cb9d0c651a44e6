// Assignments that Java has no operator for still evaluate each part once, in order.
List<int> numbers = List.of(1, 2, 3);
Map<string, double> weights = new Map<>();
int calls;

List<int> list() { print("l"); return numbers; }
int next() { print("i"); return calls++; }
int value(int n) { print("v"); return n; }

class Body {
    vec position;
    double mass = 2;
    int first = numbers[calls++ * 0]++;
    int[] both = {numbers[calls++ * 0] += 0};
}

class Base {
    func() -> int read;
    Base(func() -> int read) { this.read = read; }
    Base(int n) { read = () -> n; }
}

class Counter extends Base {
    func() bump;
    Counter(int start) {
        super(() -> start);
        bump = () -> start++;
    }
    Counter(int[] unused) { super(numbers[calls++ * 0] += 0); }
    Counter(int a, int b) {
        super(a += b);
        bump = () -> b++;
    }
    Counter(long kept) {
        super((int) kept);
        read = () -> (int) ++kept;
    }
}

Body body(Body it) { print("b"); return it; }

numbers[calls++ * 0] *= 1;
calls = 0;

void main() {
    println(list()[next()] += value(10)); // expect: liv11
    println(list()[next()]++); // expect: li2
    println(--list()[next()]); // expect: li2
    println(list()[0] = value(4)); // expect: lv4
    numbers[0] **= 2.5;
    println(numbers); // expect: [32, 3, 2]
    weights["a"] = 1;
    println((weights["a"] += 1) + " " + weights["a"]++ + " " + ++weights["a"]); // expect: 2.0 2.0 4.0
    List<char> letters = List.of('a');
    letters[0]++;
    letters[0] += 1;
    List<string> words = List.of("w");
    words[0] += 1.5f;
    println(letters + " " + words); // expect: [c] [w1.5]

    Body it = new Body();
    println(body(it).position += vec(1, 2)); // expect: b(1.0, 2.0)
    body(it).mass **= 3;
    println(it.mass + " " + it.first + it.both); // expect: b8.0 32[33]
    vec[] points = new vec[2];
    int at = 0;
    points[at++] -= vec(1, 1);
    points[at] *= 2;
    println(points + " " + at + " " + 2 * -points[0] / 4); // expect: [(-1.0, -1.0), (0.0, 0.0)] 1 (0.5, 0.5)

    func(int) -> int bump = n -> numbers[n++] += n;
    println(bump(1)); // expect: 5
    for (int i = 0, j = 2; i < 2; numbers[i++] = j, numbers[at++ * 0]++) {
        switch (i) {
            case 0: numbers[at++ * 0]--;
            case 1: numbers[at++ * 0]--;
        }
    }
    println(numbers); // expect: [3, 2, 2]

    do {
        numbers[at++ * 0] += 0;
    } while (numbers[at++ * 0]-- < 0);
    numbers[0]++;

    Counter counter = new Counter(5);
    counter.bump();
    println(counter.read() + " " + new Counter(new int[0]).read() + new Counter(1, 2).read() + new Counter(7L).read()); // expect: 6 338

    List<func() -> int> reads = new List<>();
    outer: for (int i = 0, fixed = 5; i < 3; i++) {
        reads.add(() -> i + fixed);
        continue outer;
    }
    for (float half : new double[] {0.5}) {
        reads.add(() -> (int) (half *= 4));
    }
    List<string> names = List.of("a");
    func() replace = () -> names = List.of("b");
    replace();
    println(reads[0]() + " " + reads[3]() + reads[3]() + names); // expect: 8 28[b]
    int shift = 1;
    shift <<= 33L;
    println(shift + " " + - -shift + " " + +-shift + " " + (Object) (-shift) + " " + -2147483648); // expect: 2 2 -2 -2 -2147483648
}
