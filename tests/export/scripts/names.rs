// Names that Java reserves, or that the exported code needs for itself.
package me.größe;

import lib.text;

enum Mode { native, goto, Mode, plain }
enum Math2 { A }

class Vec {
    int robot = 1;
    string toString() { return "own Vec " + robot; }
}
class Text { int throws = 2; }
class text2 {}
class TEXT2 {}
class IntList extends Text {}
class record {}
class Test0Script {}

interface Table {
    int[] SQUARES = {0, 1, 4};
    private int HALF = 1;
    int SIZE = 2 * HALF + 1;
}

int robot = 3;
int robot_ = 4;
int java = 5;
int Objects = 6;
int Text = 7, Text_;
int staticsSet = 8;
static int _ = 9;
int a·b = 10;

int wait() { return 1; }
int robot() { return 0; }
int getClass() { return 2; }
int yield(int n) { return n; }
int startRound() { return 4; }
int hashCode() { return 5; }
string toString() { return "top"; }
void run() { println("run"); }

class Waiter {
    int notify() { return 6; }
    int clone() { return wait() + 6; }
    int finalize() { return hashCode(); }
    boolean equals(Waiter other) { return true; }
}

void main() {
    println(robot + robot_ + java + Objects + Text + staticsSet + _ + a·b); // expect: 52
    println(Mode.values() + " " + Mode.goto.name() + Mode.valueOf("native").ordinal() + Mode.Mode); // expect: [native, goto, Mode, plain] goto0Mode
    switch (Mode.goto) {
        case native -> println("no");
        case goto -> println("yes"); // expect: yes
    }
    println(new Vec() + " " + vec(1, 2) + " " + new Text() + " " + new IntList() + " " + new IntList().throws); // expect: own Vec 1 (1.0, 2.0) Text IntList 2
    println(new text2() + " " + new TEXT2() + " " + new record()); // expect: text2 TEXT2 record
    println(robot() + wait() + getClass() + yield(3) + startRound() + hashCode() + toString()); // expect: 15top
    run(); // expect: run
    Waiter waiter = new Waiter();
    println(waiter.notify() + waiter.clone() + waiter.finalize() + " " + waiter.equals(new Waiter())); // expect: 18 true
    println(Table.SQUARES[Table.SIZE - 1]); // expect: 4
    string Values = "a", Strings = "b", System2 = "c";
    println(Values == Strings.repeat(1) || System2 == "c"); // expect: true
    try: for (int walk : List.of(1, 2)) {
        func() -> int inner = () -> {
            try: while (true) {
                break try;
            }
            return walk;
        };
        for (int item : List.of(5)) {
            if (inner() == 1) continue try;
            println(walk + item); // expect: 7
        }
    }
    println(text.make().size + " " + text.make() + " " + text.Text.count); // expect: 3 Hidden 0
}
