// The ways into and out of `catch` and `finally`. The expected lines are what Java prints.
class Jam extends Exception {
    int heat;
    Jam(int heat) { super("heat " + heat); this.heat = heat; }
}

String log = "";

int note(int step) { log += step; return step; }

void jam(int depth) throws Jam {
    try {
        if (depth == 0) throw new Jam(9);
        jam(depth - 1);
    } finally {
        note(depth);
    }
}

int keepsResult() {
    int n = 1;
    try {
        try { return n; } finally { n = note(2); }
    } finally {
        inner: try { return note(3); } finally { break inner; }
    }
}

int overrides() {
    try { throw new IllegalStateException(); } finally { return 4; }
}

void main() {
    try { jam(3); } catch (Jam e) { log += " " + e.getMessage() + " " + e.heat; }
    println(log); // expect: 0123 heat 9 9
    log = "";
    println(keepsResult() + " " + overrides() + " " + log); // expect: 1 4 23
    log = "";
    outer: for (int i = 0; i < 4; i++) {
        try {
            for (int j = 0; j < 2; j++) {
                try {
                    if (i == 0) continue;
                    if (i == 1) continue outer;
                    if (i == 2) break;
                    break outer;
                } finally { note(j); }
            }
        } finally { log += "|"; }
    }
    println(log); // expect: 01|0|0|0|
    log = "";
    try {
        try { throw new Jam(1); } catch (Jam e) { throw new IllegalArgumentException("second"); } finally { note(5); }
    } catch (IllegalStateException | IllegalArgumentException e) {
        println(log + " " + e); // expect: 5 java.lang.IllegalArgumentException: second
    }
    List<Integer> numbers = new ArrayList<>(List.of(3, 1, 2));
    try {
        numbers.forEach(n -> { throw new IllegalStateException("at " + n); });
    } catch (RuntimeException e) {
        println(e.getMessage()); // expect: at 3
    }
}
