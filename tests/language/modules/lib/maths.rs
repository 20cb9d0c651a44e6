// module
println("maths starts");

final double TAU = 6.25;

double half(double x) {
    return x / 2;
}
