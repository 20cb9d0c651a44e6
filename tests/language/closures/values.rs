int add(int a, int b) {
    return a + b;
}

int fold(int[] values, func(int, int) -> int step) {
    int total = 0;
    for (int value : values) total = step(total, value);
    return total;
}

func(int) -> func(int) -> int adder = a -> b -> a + b;

class Scale {
    int factor = 3;
    func(int) -> int stored = n -> n * factor;

    int apply(int n) {
        return n * factor;
    }

    func(int) -> int method() {
        return apply;
    }
}

void main() {
    int[] values = {1, 2, 3};
    println(fold(values, add) + " " + fold(values, Math.max)); // expect: 6 3
    println(fold(values, (int a, int b) -> {
        return a * 10 + b;
    })); // expect: 123
    println(adder(2)(3)); // expect: 5
    var named = add;
    var inferred = (double x) -> x / 2;
    println(inferred(named(1, 2))); // expect: 1.5
    Scale scale = new Scale();
    var method = scale.method();
    scale.factor = 4;
    println(scale.stored(1) + " " + method(2)); // expect: 4 8
    (func(double) -> double)[] table = {sqrt, x -> -x};
    println(table[1](table[0](9))); // expect: -3.0
    func() nothing;
    nothing(); // expect runtime error: `nothing` is null
}
