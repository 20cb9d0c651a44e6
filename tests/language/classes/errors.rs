class Loop extends Loop {} // expect error: inherit from itself

interface Gun {
    int aim();

    void fire() {} // expect error: without their bodies
}

class Wrong extends Gun {} // expect error: `implements` it

abstract class Base {
    int field;

    Base(int n) {}

    abstract void act();

    int size() {
        return 1;
    }

    static void helper() {
        field = 1; // expect error: needs an object
    }
}

class NoSuper extends Base { // expect error: no public constructor without parameters
    void act() {
        super.act(); // expect error: no body to call
    }

    long size() { // expect error: must return `int`
        return 1;
    }

    @Override
    void acts() {} // expect error: overrides nothing

    abstract void more(); // expect error: its class is not

    long hashCode() { // expect error: must be declared as `int hashCode()`
        return 1;
    }
}

class Lazy extends Base { // expect error: lacks the method `void act()`
    Lazy() {
        super(field); // expect error: before the object is made
    }

    Lazy(int a) { // expect error: calling itself
        this(a);
    }

    Lazy(long a) {
        this();
        super(1); // expect error: must be the first statement
    }
}

class List {} // expect error: built-in type

enum Twice { A, A } // expect error: already declared

void main() {
    new Base(1); // expect error: is abstract
    Base.size(); // expect error: belongs to each `Base` object
    Lazy lazy = new Lazy();
    Base base = lazy;
    lazy = base; // expect error: cast it
    println((NoSuper) lazy); // expect error: cannot be cast
    println(lazy instanceof NoSuper); // expect error: can never be
}
