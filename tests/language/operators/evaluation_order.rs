string log = "";

int note(int n) {
    log += n;
    return n;
}

boolean say(boolean truth) {
    log += truth ? "T" : "F";
    return truth;
}

void main() {
    int[] cells = new int[4];
    cells[note(1)] = note(2) + note(3) * note(4);
    cells[note(1)] += note(5);
    println(log + " " + cells[1]); // expect: 123415 19
    log = "";
    println((say(false) && say(true) || say(true) || say(false)) & say(false)); // expect: false
    println(log); // expect: FTF
    int i = 0;
    cells[i++] = cells[i++];
    println(cells[0] + " " + i); // expect: 19 2
    println(i + (i = 10) + i); // expect: 22
}
