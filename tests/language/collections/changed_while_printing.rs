// A value is printed as it was before any `toString` ran.
List<Grower> growers = new List<>();

class Grower {
    string toString() {
        if (growers.size() < 3) growers.add(new Grower());
        return "g";
    }
}

void main() {
    growers.add(new Grower());
    println(growers); // expect: [g]
    println(String.format("%s %<s", growers)); // expect: [g, g] [g, g, g]
}
