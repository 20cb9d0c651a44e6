void main() {
    double third = 1;
    third /= 3;
    println(third * 3 == 1); // expect: true
    println(Math.sqrt(2) * Math.sqrt(2)); // expect: 2.0000000000000004
    println(5.5 % -2 + " " + -0.0 % 1); // expect: 1.5 -0.0
    // A fused multiply and add would leave the rounding error of the product.
    double tenth = third * 0.3;
    println(tenth * tenth - tenth * tenth); // expect: 0.0
}
