void both(int a, double b) {}

void both(double a, int b) {}

void twice() {}

int twice() { // expect error: already defined
    return; // expect error: must return an `int`
}

void main() {
    both(1, 1); // expect error: could call
    both("a", 1); // expect error: cannot take `(string, int)`
    both(1); // expect error: with 1 argument
    int x = 1;
    x(); // expect error: not a function
}
