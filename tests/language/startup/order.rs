int first = note("first");
note("statement");
static int second = note("second");
for (int i = 0; i < 2; i++) {
    note("loop " + i);
}

int note(string what) {
    println(what);
    return 1;
}

// expect: first
// expect: statement
// expect: second
// expect: loop 0
// expect: loop 1
void main() {
    println(first + second); // expect: 2
}
