void main() {
    vec a = null; // expect error: always has a value
    a.y += 1; // expect error: a `vec` cannot be changed
    println(a * a); // expect error: a.dot(b)
    println(a + 1); // expect error: does not work on
    double d = 1;
    d *= a; // expect error: does not fit
}
