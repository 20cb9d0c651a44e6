void main() {
    println(Math.max(1, 2) + " " + max(1L, 2) + " " + min(1f, 2) + " " + abs(-1.5)); // expect: 2 2 1.0 1.5
    println(floor(-1.5) + " " + ceil(-1.5) + " " + round(-1.5) + " " + round(2.5f)); // expect: -2.0 -1.0 -1 3
    println(pow(2, 0.5) == sqrt(2)); // expect: true
    println(String.format("%.6f %.6f %.6f", sin(PI / 6), cos(toRadians(60)), tan(PI / 4))); // expect: 0.500000 0.500000 1.000000
    println(toDegrees(atan2(1, 0)) + " " + hypot(3, 4) + " " + signum(-2.0)); // expect: 90.0 5.0 -1.0
    println(clamp(5, 0, 3) + " " + clamp(-0.5, 0, 1) + " " + floorMod(-1, 5)); // expect: 3 0.0 4
    println(normalAbsoluteAngleDegrees(-90) + " " + Utils.isNear(1, 1.000001)); // expect: 270.0 true
}
