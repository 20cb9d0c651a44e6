int count;
string name;
vec place;

class Holder {
    double size;
    int[] items;
}

void main() {
    boolean flag;
    char letter;
    long big;
    float small;
    println(count + " " + name + " " + place); // expect: 0 null (0.0, 0.0)
    println(flag + " " + (int) letter + " " + big + " " + small); // expect: false 0 0 0.0
    println(new Holder().size + " " + new Holder().items); // expect: 0.0 null
    for (int i = 0; i < 2; i++) {
        int fresh;
        fresh += 5;
        println(fresh);
    }
    // expect: 5
    // expect: 5
}
