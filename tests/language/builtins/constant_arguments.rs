// These calls are worked out before the script runs, and must agree with those made while it does.
void main() {
    double two = 2;
    int seven = 7;
    println(Rules.getBulletSpeed(2) == Rules.getBulletSpeed(two) && sin(2) == sin(two)); // expect: true
    println(atan2(2, -7) == atan2(two, -seven) && Double.isNaN(log(-2))); // expect: true
    println(floorMod(-7, 2) + " " + round(-2.5) + " " + Character.toUpperCase('a')); // expect: 1 -2 A
    println(seven * round(1.6f) + " " + seven % floorDiv(7, 2) + " " + (floor(2.5) - two)); // expect: 14 1 0.0
    println(floorDiv(7, 0)); // expect runtime error: zero
}
