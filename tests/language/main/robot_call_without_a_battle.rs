void main() {
    println("before"); // expect: before
    ahead(100); // expect runtime error: battle
}
