final int LIMIT = 3;
final int EMPTY; // expect error: has no value

class Point {
    static final int ORIGIN = 0;
    final int x;
    final int y = 1;

    Point() { // expect error: `x` may be left without a value
        y = 2; // expect error: `y` is `final`
    }

    Point(int a) {
        x = a;
        x = a; // expect error: may already have its value
    }

    Point(boolean set) { // expect error: `x` may be left without a value
        if (set) {
            x = 1;
        }
    }

    Point(long n) { // expect error: `x` may be left without a value
        while (n-- > 0) {
            x = 1; // expect error: may already have its value
        }
    }

    void move() {
        x++; // expect error: `x` is `final`
    }

    final void fixed() {}
}

class Child extends Point {
    void fixed() {} // expect error: cannot be overridden
}

final class Leaf {}

class Twig extends Leaf {} // expect error: cannot be extended

void change(final int n) {
    n = 1; // expect error: `n` is `final`
}

void main() {
    LIMIT += 1; // expect error: `LIMIT` is `final`
    Point.ORIGIN = 1; // expect error: is `final`
    final double local = 1;
    local--; // expect error: `local` is `final`
    func() reset = () -> local = 0; // expect error: `local` is `final`
    Math.PI = 3; // expect error: cannot be changed
}
