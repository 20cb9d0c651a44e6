// Rules and conditions fire only in a battle; here they have to compile and stay quiet.
boolean low = true;

when (low) {
    println("never without a battle");
    return;
}

void prepare() {
    addCustomEvent("low", () -> getEnergy() < 20);
    waitFor(() -> getTurnRemaining() == 0);
}

void main() {
    println("main"); // expect: main
}
