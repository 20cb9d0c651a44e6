package test;
@author("A \"quoted\" \\u000a name */\nwith two lines")

int perRound = 10;
static int rounds;
static func() -> string fromFirstRound = () -> perRound + " in round " + getRoundNum();
int[] none;

when (getTime() == 2 && none[0] == 1) {}

when (getTime() == 3) {
    println("rule " + 1 / (perRound - perRound));
}

void onStatus() {
    if (getTime() == 1) {
        perRound += ++rounds;
        new int[1][perRound].clone()[1] = null;
    }
}

void main() {
    waitFor(() -> getTime() == 5);
    println(fromFirstRound());
    deeper();
}

void deeper() {
    println(none.length);
}
