void main() {
    string name;
    println(name.length()); // expect runtime error: `name` is null
}
