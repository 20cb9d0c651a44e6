// Small functions are copied into their callers, which must make no difference.
class Pair {
    int first;
    Pair next;

    Pair(int first, Pair next) {
        this.first = first;
        this.next = next;
    }

    Pair before(int value) {
        return new Pair(value, this);
    }
}

int bumped(int n) {
    n++;
    return n;
}

int minus(int a, int b) {
    return a - b;
}

int firstAbove(int[] all, int limit) {
    for (int value : all) {
        if (value > limit) {
            return value;
        }
    }
    return limit;
}

void main() {
    int x = 5;
    println(bumped(x) + x); // expect: 11
    println(minus(x, x = 2)); // expect: 3
    x = minus(minus(1, x), x);
    println(x); // expect: -3
    x = firstAbove(new int[] {-4, 1, 2}, x) + firstAbove(new int[0], x);
    println(x); // expect: -2
    Pair pair = new Pair(1, null);
    pair = new Pair(pair.first + 1, pair);
    pair = pair.before(pair.first + 1);
    println(pair.first + " " + pair.next.first + " " + pair.next.next.first); // expect: 3 2 1
    pair = null;
    pair.before(1); // expect runtime error: `pair` is null
}
