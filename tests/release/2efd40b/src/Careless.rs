void main() {
    int unused = 1;
}
