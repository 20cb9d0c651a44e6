class Enemy {
    string name;
    double distance;

    Enemy(string name, double distance) {
        this.name = name;
        this.distance = distance;
    }

    string toString() {
        return name;
    }
}

int byName(Enemy a, Enemy b) {
    return a.name.compareTo(b.name);
}

void main() {
    var enemies = List.of(new Enemy("c", 2), new Enemy("b", 1), new Enemy("a", 2));
    enemies.sort((a, b) -> Double.compare(a.distance, b.distance));
    println(enemies); // expect: [b, c, a]
    Collections.sort(enemies, byName);
    println(enemies); // expect: [a, b, c]
    var values = List.of(2.0, Double.NaN, 0.0, -0.0);
    values.sort();
    println(values); // expect: [-0.0, 0.0, 2.0, NaN]
}
