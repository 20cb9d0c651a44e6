void main() {
    println(2147483648); // expect error: too large for an `int`
    println(0x100000000); // expect error: too large for an `int`
    println(9223372036854775808L); // expect error: too large for a `long`
    println(1e999); // expect error: too large for a `double`
    println(1e39f); // expect error: too large for a `float`
    println(1e-999); // expect error: too close to zero
    println(1_); // expect error: is not a number
    println(1.2.3); // expect error: is not a number
    println(''); // expect error: exactly one character
    println("\u12"); // expect error: four hexadecimal digits
}
