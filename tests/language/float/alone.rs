// A script may use float alone.
float half(float x) {
    return x * 0.5;
}

void main() {
    float tenth = 0.1;
    println(tenth); // expect: 0.1
    println(tenth == 0.1); // expect: true
    println(tenth * 3.0); // expect: 0.3
    println(-0.1 + tenth); // expect: 0.0
    println(half(0.3)); // expect: 0.15
    float root = Math.sqrt(2);
    println(root); // expect: 1.4142135
    println(half(Math.PI)); // expect: 1.5707964
    tenth += 0.2;
    println(tenth); // expect: 0.3
    float[] parts = {0.1, 1e-3};
    println(parts[1]); // expect: 0.001
    println(tenth > 0 ? 0.1 : tenth); // expect: 0.1
}
