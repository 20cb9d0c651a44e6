// Drives in steady circles in the middle of the field.

import std.move;

void main() {
    while (!move.goTo(getBattleField().center()) && getTime() < 100) {
        execute();
    }
    while (true) {
        move.drive(0.08, 7);
        execute();
    }
}
