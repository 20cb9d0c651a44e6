void main() {
    int[] bins = new int[3];
    bins[-1] = 1; // expect runtime error: index -1
}
