void main() {
    int seven = 7;
    int lowest = Integer.MIN_VALUE;
    println(-seven / 2 + " " + -seven % 2 + " " + 7.5 % 2); // expect: -3 -1 1.5
    println(lowest / -1 + " " + lowest % -1); // expect: -2147483648 0
    println((-seven >> 1) + " " + (-seven >>> 28) + " " + (seven << 33)); // expect: -4 15 14
    println((1L << seven * 5) + " " + (seven << 33L)); // expect: 34359738368 14
    println((true ^ true) + " " + (true & false) + " " + (true | false)); // expect: false false true
    println(seven / (seven - 7)); // expect runtime error: by zero
}
