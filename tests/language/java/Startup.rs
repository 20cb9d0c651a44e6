// Statics come first, then fields and blocks in order, then the constructor and `run`.
import robocode.*;

abstract class Base extends AdvancedRobot {
    int[] bins = new int[count()];

    Base() {
        System.out.println("base " + bins.length);
    }

    abstract int count();

    public void run() {
        System.out.println("base runs");
    }

    public void fire(double power) {
        System.out.println("fire " + power);
    }
}

public class Startup extends Base {
    final int BINS = 31;
    int[] cells = new int[size];
    final String name;
    static int size = log("size", Startup.LATER);
    static final int LATER = 2 + 1;
    static final int BLANK;

    static {
        BLANK = log("block", 5);
    }

    {
        System.out.println("fields " + cells.length);
    }

    public Startup() {
        final int chosen;
        if (BLANK > 1) {
            chosen = 1;
        } else {
            chosen = 2;
        }
        name = "robot" + chosen;
    }

    static int log(String what, int value) {
        System.out.println(what + " " + value);
        return value;
    }

    int count() {
        return BINS;
    }

    static class Lazy {
        static int value = log("lazy", 1);
    }

    public void run() {
        super.run();
        System.out.println(name);
        Robot robot = this;
        robot.fire(Lazy.value);
        super.onHitWall(null);
    }
}

// expect: size 3
// expect: block 5
// expect: base 31
// expect: fields 3
// expect: base runs
// expect: robot1
// expect: lazy 1
// expect: fire 1.0
