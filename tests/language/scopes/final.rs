final int LIMIT = 3;
final int[] table = {1};

class Point {
    final int x;
    final int y;

    Point(int x, boolean flat) {
        this.x = x;
        if (flat) {
            y = 0;
        } else {
            y = x;
        }
    }

    Point() {
        this(LIMIT, false);
    }
}

void main() {
    table[0] = 2;
    final int sum = table[0] + new Point().y + new Point(9, true).y;
    println(sum); // expect: 5
}
