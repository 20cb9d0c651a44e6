enum Mode { HUNT, FLEE, }

Mode current;

void main() {
    println(current); // expect: null
    current = Mode.FLEE;
    println(current + " " + current.ordinal() + " " + current.name().length()); // expect: FLEE 1 4
    println(Mode.values()); // expect: [HUNT, FLEE]
    println(Mode.valueOf("HUNT") == Mode.HUNT && current.compareTo(Mode.HUNT) > 0); // expect: true
    Mode.valueOf("SLEEP"); // expect runtime error: SLEEP
}
