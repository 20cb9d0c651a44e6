void main() {
    // A search changes its method after a few near misses, and U+6100 holds the byte of an `a`.
    int wrong = 0;
    for (int misses = 0; misses < 20; misses++) {
        for (string miss : new string[] {"ac", "\u6100x"}) {
            string text = miss.repeat(misses) + "ab";
            wrong += text.indexOf("ab") == 2 * misses && text.indexOf("abc") == -1 ? 0 : 1;
        }
    }
    println(wrong); // expect: 0

    // Long strings are made where others were, and what is left of those must not count.
    Map<string, int> seen = new Map<>();
    for (int length = 1100; length < 1108; length++) {
        seen["x".repeat(length)] = length;
    }
    int found = 0;
    for (int i = 0; i < 800; i++) {
        string litter = "\uFFFF".repeat(2000 - i);
        string made = "x".repeat(1099 + i % 8) + "x";
        found += seen.getOrDefault(made, 0) == made.length() && litter != made ? 1 : 0;
    }
    println(found); // expect: 800
}
