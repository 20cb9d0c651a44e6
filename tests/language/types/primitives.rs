void main() {
    int i = Integer.MAX_VALUE;
    println(i + 1); // expect: -2147483648
    long l = i;
    println(l + 1); // expect: 2147483648
    println(Long.MIN_VALUE - 1); // expect: 9223372036854775807
    char c = 65;
    println(c); // expect: A
    println(c + 1); // expect: 66
    c++;
    c += 1;
    println(c); // expect: C
    String java = "same";
    string script = java;
    println(script); // expect: same
    var inferred = 1 / 2.0;
    var text = "n" + 1;
    println(inferred + text); // expect: 0.5n1
    float f = 16777217;
    println(f); // expect: 1.6777216E7
}
