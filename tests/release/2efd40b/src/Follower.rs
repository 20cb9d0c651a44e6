package release;
@droid

void main() {
    println("> following with " + getEnergy());
    while (true) {
        ahead(50);
        turnLeft(70);
    }
}

void onMessageReceived(MessageEvent e) {
    println("> heard " + e.getMessage());
}
