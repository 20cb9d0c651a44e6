enum Mode { HUNT, FLEE, HIDE }

final int TWO = 1 + 1;

string number(int n) {
    string text = "";
    switch (n) {
        case 1:
            text += "one ";
        case TWO:
            text += "two";
            break;
        default:
            text += "many ";
        case -1:
            text += "odd";
    }
    return text;
}

int mode(Mode m) {
    switch (m) {
        case HUNT, FLEE -> {
            return 1;
        }
        default -> {
            return 2;
        }
    }
}

void main() {
    println(number(1) + "," + number(2) + "," + number(3) + "," + number(-1)); // expect: one two,two,many odd,odd
    println(mode(Mode.FLEE) + "" + mode(Mode.HIDE)); // expect: 12
    for (char c : "abc") {
        switch (c) {
            case 'a' -> println("first"); // expect: first
            case 'b' -> {
                continue;
            }
        }
        switch ("" + c) {
            case "c":
                println("last"); // expect: last
        }
    }
}
