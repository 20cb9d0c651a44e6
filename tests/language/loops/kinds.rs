void main() {
    int n = 0;
    while (n < 3) n++;
    do {
        n += 10;
    } while (n < 5);
    println(n); // expect: 13
    string log = "";
    for (int i = 0, j = 9; i < j; i++, j -= 2) {
        if (i == 1) continue;
        log += i + ":" + j + " ";
    }
    println(log + "."); // expect: 0:9 2:5 .
    for (;;) {
        if (++n > 14) break;
    }
    println(n); // expect: 15
    double sum = 0;
    for (double x : new int[] {1, 2}) sum += x / 2;
    println(sum); // expect: 1.5
}
