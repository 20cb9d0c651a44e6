package me;

import java.util.*;
import robocode.*;

public class Ledger extends AdvancedRobot {
    enum Mode {
        NEAR(3),
        FAR(1);

        final int power;

        Mode(int power) {
            this.power = power;
        }
    }

    class Entry {
        final int amount;

        Entry(int amount) {
            this.amount = amount + fee; // entry
        }
    }

    static int opened = 1;
    private int fee = 2;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Set<Integer>> seen = new TreeMap<>();

    int parse(String text) {
        try {
            return Integer.parseInt(text); // parse
        } catch (NumberFormatException e) {
            return -1; // caught
        }
    }

    void close(int balance) {
        try {
            int owed = -balance;
            throw new IllegalStateException("owes " + owed); // throw
        } finally {
            int other = 99; // finally
            out.println(other);
        }
    }

    @Override
    public void run() {
        entries.add(new Entry(5)); // run 1
        entries.add(new Entry(parse("x"))); // run 2
        seen.put("a", new HashSet<>(Arrays.asList(1, 2)));
        Comparator<Entry> order = (a, b) -> a.amount - b.amount;
        Mode mode = Mode.FAR;
        int total = 0;
        for (Entry entry : entries) { // loop 1
            total += entry.amount; // loop 2
        }
        int limit = total;
        Runnable task = new Runnable() {
            public void run() {
                close(limit + fee); // task
            }
        };
        task.run(); // run 3
    }
}
