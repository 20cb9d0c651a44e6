private void main() {
    println("called"); // expect: called
    if (true) {
        return;
    }
    println("not reached");
}
