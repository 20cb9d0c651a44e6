void main() {
    int a;
    int b = a = 5;
    println(a + b); // expect: 10
    a += 2.9;
    a *= 1.5;
    a -= 1;
    a /= 2;
    a %= 3;
    println(a); // expect: 1
    a <<= 4;
    a |= 3;
    a &= ~1;
    a ^= 8;
    a >>= 1;
    a >>>= 1;
    println(a); // expect: 6
    println(a++ + ++a); // expect: 14
    a = a++;
    println(a); // expect: 8
    a += a = 1;
    println(a); // expect: 9
    double d = 0.5;
    d++;
    println(d--); // expect: 1.5
}
