void main() {
    int two = 2;
    println(two ** 10); // expect: 1024.0
    println(two ** 3 ** 2); // expect: 512.0
    println(-two ** 2); // expect: -4.0
    println(two ** -1); // expect: 0.5
    println(3 * two ** 2); // expect: 12.0
    println((int) two ** 3); // expect: 8
    two **= 4;
    println(two); // expect: 16
}
