int[] empty = {};
int first = empty[0]; // expect runtime error: index 0

void main() {
    println("not reached");
}
