void main() {
    println(1_000 + 0xFF + 0b11 + 010); // expect: 1266
    println(0xFFFFFFFF); // expect: -1
    println(0xFFFFFFFFL); // expect: 4294967295
    println(-2147483648); // expect: -2147483648
    println(-9223372036854775808L); // expect: -9223372036854775808
    println(.5 + 5.); // expect: 5.5
    println(1e3); // expect: 1000.0
    println(1E-4); // expect: 1.0E-4
    println(1e7); // expect: 1.0E7
    println(1f / 3); // expect: 0.33333334
    println(2d); // expect: 2.0
    println(0x1E + 1); // expect: 31
    println(-0.0); // expect: -0.0
    println(1 / 0.0); // expect: Infinity
}
