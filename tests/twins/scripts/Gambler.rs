// Every kind of random number, all from the battle's seed.
package scripted;

double boldness = 0.5 + Math.random();

void main() {
    while (true) {
        setMaxVelocity(dice(2, 4));
        setAhead((Utils.getRandom().nextBoolean() ? 1 : -1) * (40 + randomInt(120)));
        setTurnRight(Utils.getRandom().nextGaussian() * 50);
        turnGunLeft(90 + random() * 90);
    }
}

void onScannedRobot() {
    float power = (float) boldness * 1.7f;
    if (getGunHeat() == 0) {
        println("fires with " + power + " at " + getTime());
    }
    setFire(power);
}
