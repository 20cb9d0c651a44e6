void main() {
    double huge = 1e20;
    double nan = 0.0 / 0;
    println((int) huge); // expect: 2147483647
    println((long) -huge); // expect: -9223372036854775808
    println((int) nan); // expect: 0
    println((int) -2.9); // expect: -2
    println((int) 4294967297L); // expect: 1
    println((int) (char) -1); // expect: 65535
    println((char) 97.9); // expect: a
    println((double) 1 / 2); // expect: 0.5
    println((float) 0.1 + 0.1d); // expect: 0.20000000149011612
    int a = 3;
    println((a) - 1); // expect: 2
}
