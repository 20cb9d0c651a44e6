int calls;

int twice(int n) {
    calls++; // twice 1
    return 2 * n; // twice 2
}
