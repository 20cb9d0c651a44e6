// `try`, `catch`, `finally` and resources, with the script's own exceptions and the engine's faults.
import robocode.*;

public class Exceptions extends Robot {
    static class Jam extends Exception {
        final int heat;

        Jam(int heat) {
            super("jammed at " + heat);
            this.heat = heat;
        }
    }

    static class Door implements AutoCloseable {
        final String name;

        Door(String name) {
            this.name = name;
        }

        public void close() {
            System.out.println("closed " + name);
        }
    }

    int shoot(int heat) throws Jam {
        try {
            if (heat > 1) {
                throw new Jam(heat);
            }
            return heat;
        } finally {
            System.out.println("cooling");
        }
    }

    public void run() {
        try (Door front = new Door("front"); Door back = new Door("back")) {
            System.out.println(shoot(1) + shoot(2));
        } catch (Jam jam) {
            System.out.println(jam.getMessage() + " " + jam.heat);
        }
        Object[] values = {null, "text", 0};
        for (int i = 0; i < 4; i++) {
            try {
                System.out.println(1 / (Integer) values[i]);
            } catch (NullPointerException | ClassCastException e) {
                System.out.println(e instanceof ClassCastException ? "cast" : "null");
            } catch (RuntimeException e) {
                System.out.println(e.getClass().getSimpleName());
            }
        }
        synchronized (this) {
            assert values == null : "Robocode runs without assertions";
        }
    }
}

// expect: cooling
// expect: cooling
// expect: closed back
// expect: closed front
// expect: jammed at 2 2
// expect: null
// expect: cast
// expect: ArithmeticException
// expect: ArrayIndexOutOfBoundsException
