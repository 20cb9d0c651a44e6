// What Java allows in a robot's class, in a bare script. The results are Java's.
int[] cells = new int[N];
static final int N = 3;
static int[] table = new int[2];
volatile int shots;
final int limit;

static {
    table[1] = 5;
}

public bare_forms() {
    shots = 4;
    limit = 9;
}

int f() {
    return 2;
}

class A {
    private int f() {
        return 50;
    }

    Object g() {
        return 1;
    }
}

class B extends A {
    int h() {
        return f();
    }

    String g() {
        return "q";
    }
}

class Child extends Parent {
    static String c = log("child");
}

class Parent {
    static String p = log("parent");
}

String log(String text) {
    println(text);
    return text;
}

@Override
public void fire(double power) {
    super.fire(power / 2);
}

public void onHitWall(HitWallEvent e) {
    super.onHitWall(e);
}

void main() {
    println(cells.length + " " + table[1] + " " + shots + " " + limit);
    A a = new B();
    println(new B().h() + " " + a.g() + new B().g().length());
    println(Child.c);
}

// expect: parent
// expect: child
// expect: 3 5 4 9
// expect: 2 q1
// expect: child
