package release;

void main() {
    while (true) {
        ahead(80);
        turnRight(50);
        turnGunLeft(180);
    }
}

void onScannedRobot() {
    fire(1);
}
