void main() {
    vec a = vec(3, 4);
    vec b = a;
    b += vec(1, 0);
    println(a + " " + b); // expect: (3.0, 4.0) (4.0, 4.0)
    println(a - b + " " + a * 2 + " " + 2 * a + " " + a / 2 + " " + -a); // expect: (-1.0, 0.0) (6.0, 8.0) (6.0, 8.0) (1.5, 2.0) (-3.0, -4.0)
    println(a == vec(3, 4) && a != b); // expect: true
    println(a.x + " " + a.y + " " + a.length + " " + a.length()); // expect: 3.0 4.0 5.0 5.0
    println(a.normalized() + " " + a.dot(b) + " " + a.distance(b)); // expect: (0.6, 0.8) 28.0 1.0
    // Angles run clockwise from north.
    println(toDegrees(a.angleTo(b)) + " " + a.angleTo(a + vec(0, 1))); // expect: 90.0 0.0
    println(a.project(0, 10) + " " + round(a.project(PI / 2, 10).x)); // expect: (3.0, 14.0) 13
    println((new vec[1])[0] == vec(0, 0)); // expect: true
}
