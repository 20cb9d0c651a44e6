int level = 1;

class Meter {
    int level = 2;

    int read(int level) {
        return level * 10 + this.level;
    }
}

void main() {
    println(level); // expect: 1
    int level = 3;
    println(level); // expect: 3
    println(this.level); // expect: 1
    println(new Meter().read(4)); // expect: 42
}
