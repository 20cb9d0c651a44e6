// A constant divisor becomes a multiplication, which must agree with real division everywhere.
int wrong;

void agree(int dividend, int divisor, int quotient, int remainder) {
    if (dividend / divisor != quotient || dividend % divisor != remainder) {
        wrong++;
    }
}

void main() {
    int[] edges = {0, 7, 641, 65536, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE, -1073741825, -641, -7};
    for (int edge : edges) {
        for (int step = -8; step <= 8; step++) {
            int n = edge + step;
            agree(n, 1, n / 1, n % 1);
            agree(n, 2, n / 2, n % 2);
            agree(n, 3, n / 3, n % 3);
            agree(n, 7, n / 7, n % 7);
            agree(n, 641, n / 641, n % 641);
            agree(n, 65536, n / 65536, n % 65536);
            agree(n, 1073741825, n / 1073741825, n % 1073741825);
            agree(n, 2147483647, n / 2147483647, n % 2147483647);
            agree(n, -7, n / -7, n % -7);
        }
    }
    println(wrong); // expect: 0
}
