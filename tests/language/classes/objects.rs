// An Object holds what a message or a data file can.
class Target {
    int id = 7;
}

string kind(Object value) {
    if (value instanceof string) return "text " + ((string) value).length();
    if (value instanceof int) return "int " + ((int) value + 1);
    if (value instanceof Double) return "double " + (double) value;
    if (value instanceof double[]) return "array " + ((double[]) value)[0];
    if (value instanceof Target) return "target " + ((Target) value).id;
    return "other " + value;
}

void main() {
    println(kind("abc") + ", " + kind(1) + ", " + kind(1.5)); // expect: text 3, int 2, double 1.5
    println(kind(new double[] {2}) + ", " + kind(new Target())); // expect: array 2.0, target 7
    println(kind(vec(1, 2)) + ", " + kind(null)); // expect: other (1.0, 2.0), other null
    Object word = "stop";
    println(word == "st" + "op"); // expect: true
    println((int) word); // expect runtime error: int
}
