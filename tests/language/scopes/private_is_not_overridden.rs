class Base {
    private string name() {
        return "base";
    }

    string describe() {
        return name();
    }
}

class Derived extends Base {
    string name() {
        return "derived";
    }
}

void main() {
    println(new Derived().describe() + " " + new Derived().name()); // expect: base derived
}
