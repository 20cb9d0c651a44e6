class Gun {
    void aim() {}
}

void main() {
    func(int) -> int a = (x, y) -> x; // expect error: do not match
    func(int) -> int b = x -> "text"; // expect error: an `int` is needed
    func() -> int c = () -> {}; // expect error: without returning a value
    func() d = () -> 1 + 1; // expect error: not used
    var e = x -> x; // expect error: which types this lambda has
    int f = () -> 1; // expect error: this is a function
    a(1, 2); // expect error: cannot take
    println(a == b); // expect error: only be compared with `null`
    func() g = new Gun().aim; // expect error: wrap it in a lambda
}
