import gun;
import absent; // expect error: cannot read the module absent.rs
import std.absent2; // expect error: no bundled module

void main() {
    println(gun.secret); // expect error: `secret` is private to
    gun.reload(); // expect error: `reload` is private to
    gun.Hidden hidden; // expect error: `Hidden` is private to
    gun.shot(); // expect error: did you mean
    shoot(); // expect error: `gun.shoot`
    maths.half(1); // expect error: no variable called `maths`
    absent.anything();
}
