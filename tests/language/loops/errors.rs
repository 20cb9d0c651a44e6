int endless() {
    while (true) {}
}

int breaks() {
    while (true) {
        break;
    }
} // expect error: without returning a value

void after() {
    return;
    println(1); // expect error: can never run
}

void main() {
    continue; // expect error: only for loops
    for (int x : 10) {} // expect error: cannot go through an `int`
    for (int x : new double[1]) {} // expect error: each element is a `double`
    while (false) {} // expect error: always false
    int n = 1;
    while (n > 0) {
        break missing; // expect error: has the label `missing`
        func() leave = () -> {
            break; // expect error: only for loops
        };
    }
    switch (1.5) {} // expect error: cannot choose by a `double`
    switch (n) {
        case 1:
        case 1: // expect error: already handled
        case n: // expect error: known before the script runs
        default:
        default: // expect error: already handled
    }
}
