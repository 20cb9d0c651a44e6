void main() {
    string log = "";
    rows:
    for (int row = 0; row < 5; row++) {
        for (int column = 0;; column++) {
            if (column > row) continue rows;
            if (row == 2) break rows;
            log += "" + row + column + " ";
        }
    }
    println(log + "."); // expect: 00 10 11 .
    found: {
        if (log != "") break found;
        println("skipped");
    }
}
