// An error names its own line of a statement that has several.
int add(int a, int b) {
    return a + b;
}

void main() {
    int[] table = {
        1, // first
        // second
        2,
    };
    func(int) -> int lookUp = index -> {
        return table[index];
    };
    println(add(lookUp(0),
        lookUp(1))); // expect: 3
    string missing;
    println(add(1,
        2)
        + missing.length()); // expect runtime error: `missing` is null
}
