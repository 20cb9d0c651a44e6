void main() {
    int a = 1.5; // expect error: an `int` is needed here, but this is a `double`
    int b = 1L; // expect error: but this is a `long`
    char c = 70000; // expect error: a `char` is needed
    boolean d = 0; // expect error: a `boolean` is needed
    int e = null; // expect error: always has a value
    var f; // expect error: `var` is only for
    var g = null; // expect error: does not say which type
    void h; // expect error: nothing can have that type
    int i = (int) "1"; // expect error: cannot be cast
    boolean j = (boolean) 1; // expect error: cannot be cast
    var k = {1, 2}; // expect error: on its own
}
