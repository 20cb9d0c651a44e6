// When statics and initialiser blocks run. The expected lines are what Java prints.
class Log {
    static String text = "";
    static int add(String word) { text += word + " "; return text.length(); }
}
class Child extends Parent {
    static int _first = Log.add("child");
    static { Log.add("block"); }
    static final int CONSTANT = 3;
    int field = Log.add("field");
    { Log.add("instance"); }
    Child() { Log.add("constructor"); }
}
class Parent {
    static int _first = Log.add("parent");
}
class Egg { static int age = Hen.age + 1; }
class Hen { static int age = Egg.age + 10; }
interface Named {
    int LENGTH = Log.add("interface");
    default String name() { return "named"; }
}
interface Titled extends Named {
    default String name() { return "titled " + Named.super.name(); }
}
class Book implements Named, Titled {}

static String order = Log.add("start") + " " + Child.CONSTANT + " " + (new Child().field > 0) + " " + Hen.age + " " + Egg.age + " " + (Named.LENGTH > 0) + " " + Log.text.trim();

void main() {
    println(order);
    // expect: 6 3 true 11 1 true start parent child block field instance constructor interface
    Named book = new Book();
    println(book.name()); // expect: titled named
}
