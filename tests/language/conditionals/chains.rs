string size(int n) {
    if (n < 0) {
        return "negative";
    } else if (n == 0) {
        return "zero";
    } if else (n < 10) {
        return "small";
    } if else (n < 100) {
        return "medium";
    } else {
        return "large";
    }
}

void main() {
    println(size(-1) + " " + size(0) + " " + size(5) + " " + size(50) + " " + size(500)); // expect: negative zero small medium large
    // An else belongs to the nearest if.
    if (true) if (false) println("inner"); else println("nearest"); // expect: nearest
    double nan = Double.NaN;
    if (nan < 1 || nan >= 1 || nan == nan) {
        println("ordered");
    } else if (!(nan > 1) && nan != nan) {
        println("unordered"); // expect: unordered
    }
}
