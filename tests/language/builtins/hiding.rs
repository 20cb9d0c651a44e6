double PI = 3;

int max(int a, int b) {
    return 42;
}

double random() {
    return 0.25;
}

void main() {
    println(PI + " " + max(1, 2) + " " + random()); // expect: 3.0 42 0.25
    println(Math.max(1, 2) + " " + (Math.PI > 3)); // expect: 2 true
    // A variable and a function may share a name.
    double abs = -1;
    println(abs(abs)); // expect: 1.0
}
