// A function can see a later global before its initialiser has run, as in Java.
int seen = peek();
int later = 5;
final int CONSTANT = 6;

int peek() {
    return later + CONSTANT;
}

void main() {
    println(seen); // expect: 6
}
