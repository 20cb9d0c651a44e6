void main() {
    string name;
    switch (name) { // expect runtime error: `name` is null
        default:
            println("not reached");
    }
}
