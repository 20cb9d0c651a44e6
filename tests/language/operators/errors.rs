void main() {
    boolean b = true;
    println(b + 1); // expect error: `+` does not work on a `boolean` and an `int`
    println(!1); // expect error: a `boolean` is needed
    println(-b); // expect error: `-` does not work on
    println(~1.0); // expect error: `~` does not work on
    println(1.0 << 1); // expect error: `<<` does not work on
    println(b == 1); // expect error: `==` does not work on
    int mixed = b ? 1 : "one"; // expect error: both sides
    b++; // expect error: `++` does not work on
    5++; // expect error: only a variable, field or element
    1 + 2; // expect error: not used
}
