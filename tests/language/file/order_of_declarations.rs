// Functions and classes may be used before they are declared.
int early = twice(new Box().size);

void main() {
    println(early); // expect: 14
    /* A block has its own scope, */ {
        int inner = 1;
        println(inner); // expect: 1
    }
    int inner = 2; // so the name is free again.
    println(inner); // expect: 2
    ;
}

int twice(int n) {
    return 2 * n;
}

class Box {
    int size = 7;
}
