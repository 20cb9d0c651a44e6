void main() {
    int size = -1;
    println(new int[size]); // expect runtime error: -1
}
