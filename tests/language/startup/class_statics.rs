// A class's statics are set before the first initialiser that needs them, and after what they need.
class Early {
    static int[] table = new int[size];
}

int size = pick();
int copied = Late.value + 1;

class Late {
    static int value = Later.value * 2;
}

class Later {
    static int value = pick();
}

int pick() {
    return 5;
}

void main() {
    println(Early.table.length); // expect: 5
    println(copied); // expect: 11
}
