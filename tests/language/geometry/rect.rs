void main() {
    rect field = rect(0, 0, 800, 600).inset(18);
    println(field); // expect: (18.0, 18.0, 764.0, 564.0)
    println(field.contains(vec(18, 582)) + " " + field.contains(17, 100)); // expect: true false
    println(field.clamp(vec(-5, 900)) + " " + field.center()); // expect: (18.0, 582.0) (400.0, 300.0)
    println(field == rect(18, 18, 764, 564)); // expect: true
}
