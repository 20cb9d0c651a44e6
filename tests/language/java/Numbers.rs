// Boxes, `byte`, `short`, and Java's rule for a decimal literal beside a `float`.
import static java.lang.Math.*;
import static robocode.Rules.MAX_VELOCITY;

import java.util.*;
import robocode.*;

public class Numbers extends Robot {
    static String kind(int value) {
        return "int";
    }

    static String kind(Integer value) {
        return "Integer";
    }

    static String kind(Object value) {
        return "Object";
    }

    int calls;

    int next() {
        return calls++;
    }

    public void run() {
        byte small = 127;
        small++;
        short medium = (short) 70000;
        medium += 0.9;
        char letter = (char) (byte) -1;
        System.out.println(small + " " + medium + " " + (int) letter + " " + (byte) 300.7 + " " + (small >>> 28));
        Integer count = null;
        System.out.println(count + " " + (count == null ? "none" : count));
        count = 5;
        int before = count++;
        count *= 2;
        System.out.println(before + " " + count + " " + count.equals(12) + " " + count.equals(12L));
        Double[] sums = {0.1, 0.2};
        double old = sums[next()]++;
        sums[next()] += 1;
        System.out.println(old + " " + sums[0] + " " + sums[1] + " " + calls);
        System.out.println(kind(1) + kind(count) + kind(1L) + kind('c') + kind(small));
        List<Integer> list = new ArrayList<>(List.of(5, 0, 7));
        list.remove(Integer.valueOf(0));
        list.remove(0);
        System.out.println(list + " " + new Double(2.5).compareTo(1.0) + " " + Integer.valueOf("12").doubleValue());
        float tenth = 0.1f;
        System.out.println(round(tenth * 1e11) + " " + (tenth == 0.1) + " " + max(count, MAX_VELOCITY));
        Object value = true ? 1 : 2.0;
        Long wide = 3L;
        switch (count) {
            case 12:
                int shared = 1;
            default:
                shared = 2;
                System.out.println(value + " " + (value instanceof Double) + " " + (wide + shared));
        }
        System.out.println(String.format("%d %b %.1f", count, null, sums[0]));
    }
}

// expect: -128 4464 65535 44 15
// expect: null none
// expect: 5 12 true false
// expect: 0.1 1.1 1.2 2
// expect: intIntegerObjectintint
// expect: [7] 1 12.0
// expect: 10000000149 false 12.0
// expect: 1.0 true 5
// expect: 12 false 1.1
