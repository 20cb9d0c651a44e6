class Base {}

class Derived extends Base {}

string pick(int x) { return "int"; }
string pick(long x) { return "long"; }
string pick(double x) { return "double"; }
string pick(Base x) { return "base"; }
string pick(Derived x) { return "derived"; }
string pick(Object x) { return "object"; }
string pick(func() x) { return "none"; }
string pick(func(int) x) { return "one"; }

void main() {
    println(pick('a') + " " + pick(1L) + " " + pick(1f)); // expect: int long double
    Base base = new Derived();
    println(pick(base) + " " + pick(new Derived())); // expect: base derived
    println(pick("text") + " " + pick(true)); // expect: object object
    println(pick(() -> {}) + " " + pick(x -> {})); // expect: none one
}
