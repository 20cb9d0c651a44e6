func() -> int counter(int start) {
    return () -> ++start;
}

void main() {
    int shared = 0;
    func() bump = () -> shared += 10;
    bump();
    shared++;
    bump();
    println(shared); // expect: 21

    var a = counter(0);
    var b = counter(100);
    println(a() + " " + a() + " " + b()); // expect: 1 2 101

    // A variable declared in a loop's body is fresh on each pass; the loop's own counter is shared.
    List<func() -> string> calls = new List<>();
    for (int i = 0; i < 2; i++) {
        int copy = i;
        calls.add(() -> i + "" + copy++);
    }
    for (int each : new int[] {7, 8}) calls.add(() -> "" + each);
    for (var call : calls) print(call() + " ");
    println(calls[0]()); // expect: 20 21 7 8 21

    func(int) -> int factorial;
    factorial = n -> n < 2 ? 1 : n * factorial(n - 1);
    println(factorial(5)); // expect: 120

    func() outer = () -> {
        func() inner = () -> shared = -1;
        inner();
    };
    outer();
    println(shared); // expect: -1
}
