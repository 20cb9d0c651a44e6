class Base {}

class Left extends Base {}

class Right extends Base {}

void main() {
    boolean yes = true;
    int number = 66;
    println(yes ? 1 : 2.0); // expect: 1.0
    println(yes ? 'A' : 0); // expect: A
    println(yes ? 'A' : number); // expect: 65
    var side = yes ? new Left() : new Right();
    println(side instanceof Left); // expect: true
    println(yes ? null : "text"); // expect: null
}
