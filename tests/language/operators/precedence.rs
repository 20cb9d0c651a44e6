void main() {
    int one = 1;
    println(one + 2 * 3 - 8 / 4 % 3); // expect: 5
    println(one << 2 + 1); // expect: 8
    println(one | 2 & 3 ^ 4); // expect: 7
    println(one < 2 == true); // expect: true
    println(true || false && false); // expect: true
    println(10 - 4 - one); // expect: 5
    println(one > 0 ? "a" : one > 1 ? "b" : "c"); // expect: a
    println(- -one + ~one); // expect: -1
}
