void main() {
    println("abc"[3]); // expect runtime error: index 3
}
