when (1) {} // expect error: a `boolean` is needed

void main() {
    waitFor(() -> 1); // expect error: a `boolean` is needed
    waitFor(getEnergy() < 20); // expect error: cannot take `(boolean)`
}
