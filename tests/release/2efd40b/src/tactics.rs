// Drives and shoots, with random numbers from the battle's seed.
void fight(double power) {
    while (true) {
        setAhead(60 + randomInt(80));
        setTurnRight(randomInt(120) - 60);
        turnGunRight(90);
        fire(power);
    }
}
