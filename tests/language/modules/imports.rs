import gun;
import lib.maths;

// Each module starts once, after those that it imports.
// expect: maths starts
// expect: gun starts
int shots = 100;

class Shot extends gun.Shot {}

void main() {
    gun.Shot shot = gun.shoot();
    gun.shots += 10;
    println(shots + " " + gun.shots + " " + shot.power); // expect: 100 11 1.0
    shot = new Shot();
    println(gun.Shot.made + " " + gun.Power.HIGH + " " + maths.TAU); // expect: 2 HIGH 6.25
    func(double) -> double half = maths.half;
    println(half(3)); // expect: 1.5
}
