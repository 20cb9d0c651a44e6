void main() {
    println("a\"b\\c\u00e9\101"); // expect: a"b\céA
    println('\''); // expect: '
    println((int) '\n' + " " + (int) '\t' + " " + (int) '\0'); // expect: 10 9 0
    println("// not a comment /* nor this */ { ;"); // expect: // not a comment /* nor this */ { ;
    println("😀".length()); // expect: 2
    string nothing = null;
    println(nothing); // expect: null
    println("" + null + true); // expect: nulltrue
}
