abstract class Shape {
    string name;
    string trace = describe();

    Shape(string name) {
        this.name = name;
    }

    abstract double area();

    string describe() {
        return name + " " + area();
    }

    Shape copy() {
        return this;
    }
}

class Square extends Shape {
    double side = 1;

    Square(double side) {
        super("square");
        this.side = side;
    }

    double area() {
        return side * side;
    }

    Square copy() {
        return new Square(side);
    }
}

class Tile extends Square {
    Tile() {
        super(3);
    }

    @Override
    string describe() {
        return "tile: " + super.describe();
    }
}

void main() {
    Shape[] shapes = {new Square(2), new Tile()};
    for (Shape shape : shapes) {
        println(shape.describe());
    }
    // expect: square 4.0
    // expect: tile: square 9.0
    // The parent's initialisers run before the child's, as in Java.
    println(shapes[1].trace); // expect: tile: null 0.0
    println(shapes[1] instanceof Square && !(shapes[0] instanceof Tile)); // expect: true
    println(((Square) shapes[1]).copy().side + " " + shapes[1].copy().describe()); // expect: 3.0 square 9.0
    Shape none;
    println(none instanceof Shape); // expect: false
    println((Tile) shapes[0]); // expect runtime error: Tile
}
