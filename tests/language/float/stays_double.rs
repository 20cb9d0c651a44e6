void show(float x) {
    println("float");
}

void show(double x) {
    println("double");
}

void main() {
    float tenth = 0.1f;
    double exact = 0.1;
    println(0.1 + 0.2); // expect: 0.30000000000000004
    println(tenth == exact); // expect: false
    println(tenth * 1d); // expect: 0.10000000149011612
    println(tenth * 1e300 > 0); // expect: true
    show(1.5); // expect: double
    show(1); // expect: float
    show(tenth * 2.0); // expect: float
}
