class Base {}

class Derived extends Base {}

void main() {
    int[] a = {1.5}; // expect error: an `int` is needed
    double[] b = new int[1]; // expect error: must be exactly the same
    Base[] c = new int[1]; // expect error: must be exactly the same
    a[1L] = 1; // expect error: an `int` is needed
    a.length = 2; // expect error: cannot be changed
    a = {1}; // expect error: new int[] {...}
    int d = {1}; // expect error: makes an array
    println(d[0]); // expect error: has no elements
    Arrays.fill(d, 0); // expect error: `fill` cannot take
}
