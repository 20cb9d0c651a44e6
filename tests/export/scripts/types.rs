// Overloads, fields and arrays where Java's rules are not the script's.
class Animal {
    int legs = 4;
    private int secret = 1;
    static int count = 5;
    Animal() { early(); }
    void early() {}
    private string name() { return "animal"; }
    string of(Bird bird) { return bird.legs + " " + ((Animal) bird).legs + ((Animal) bird).secret + ((Animal) bird).name(); }
}

class Bird extends Animal {
    int legs = 2;
    vec nest;
    rect range = rect(0, 0, 1, 1);
    final int wings = 2;
    func(int) -> int factorial = n -> n < 2 ? 1 : n * this.factorial(n - 1);
    void early() {
        print(nest + " " + range.width + " ");
        nest += vec(1, 1);
    }
    string name() { return "bird"; }
    int total() { return legs + super.legs + count + twice(1); }
    int twice(int n) { return 100; }
}

class Holder {
    string made;
    Holder(List<string> items) { made = "strings"; }
    Holder(List<Animal> items) { made = "animals"; }
}

int twice(int n) { return 2 * n; }
string kind(List<string> items) { return "strings"; }
string kind(List<Animal> items) { return "animals"; }
string kind(List<int> items) { return "ints"; }
string kind(Animal animal) { return "animal"; }
string kind(Object value) { return "object"; }
string kind(float value) { return "float"; }
string kind(func(int) -> int step) { return "step"; }
string kind(func(string, string) -> string join) { return "join"; }

final double TURN = Rules.MAX_TURN_RATE_RADIANS * 2;
final boolean FOREVER = TURN > 0;
final string LABEL = "a" + 1;
static vec home;
rect area;

int endless() {
    while (FOREVER) {
        return 1;
    }
}

void main() {
    Bird bird = new Bird();
    println(bird.nest + " " + bird.of(bird) + " " + bird.total() + " " + bird.factorial(4)); // expect: (0.0, 0.0) 0.0 (1.0, 1.0) 2 41animal 111 24
    println(kind((List<string>) List.of("a")) + kind(new List<Animal>()) + kind((List<int>) List.of(1)) + kind(bird) + kind("s") + kind(1)); // expect: stringsanimalsintsanimalobjectfloat
    println(kind(twice) + kind((a, b) -> a + b)); // expect: stepjoin
    println(new Holder((List<string>) List.of("a")).made + new Holder(new List<Animal>()).made); // expect: stringsanimals
    switch ("a1") {
        case LABEL -> println(endless() + " " + home + area); // expect: 1 (0.0, 0.0)(0.0, 0.0, 0.0, 0.0)
    }

    Object birds = new Bird[0];
    println((birds instanceof Animal[]) + " " + (birds instanceof Bird[]) + " " + (birds instanceof Object[])); // expect: true true true
    List<string>[] lists = new List<string>[2];
    lists[0] = List.of("x");
    List<string[]> rows = List.of(new string[] {"a", "b"});
    List<Object> things = List.of(new string[] {"a", "b"});
    println(lists + " " + rows.size() + things.size() + rows.toArray().length + new int[] {7}[0]); // expect: [[x], null] 1117
    println(new vec[1][1] + " " + new vec[1][] + " " + Arrays.copyOf(new rect[0], 1)); // expect: [[(0.0, 0.0)]] [null] [(0.0, 0.0, 0.0, 0.0)]
    (func(string) -> int)[] measures = {text -> text.length(), null};
    Arrays.fill(measures, 1, 2, text -> -text.length());
    println(measures[0]("ab") + measures[1]("abc")); // expect: -1

    Map<vec, vec> moves = new Map<>();
    println(moves.put(vec(0, 0), vec(1, 1)) + " " + moves.containsKey(vec(-0.0, 0)) + " " + (vec(-0.0, 0) == vec(0, 0))); // expect: (0.0, 0.0) false true
    Map<int, int> squares = new Map<>();
    for (int i = 0; i < 100; i++) {
        squares[i * 16] = i * i;
        if (i % 10 != 0) squares.remove(i * 16);
    }
    squares.remove(0);
    squares[0] = -1;
    println(squares.keySet() + " " + squares[160]); // expect: [160, 320, 480, 640, 800, 960, 1120, 1280, 1440, 0] 100
    List<List<int>> nested = List.of(List.of(1));
    List<boolean> flags = List.of(true, false, true);
    flags.sort();
    string[] words = {"bb", "c", "aa"};
    Arrays.sort(words, (a, b) -> a.length() - b.length());
    println(nested.contains(List.of(1)) + " " + flags + words); // expect: false [false, true, true][c, bb, aa]
    Object chosen = flags[0] ? (Object) 1.5 : 1;
    println(chosen + " " + (flags[0] ? null : "s") + (flags[1] ? 'a' : 0)); // expect: 1 sa
    string[] names = (string[]) birds; // expect runtime error: string[]
}
