// Half of one character and half of the next must not count as a match.
void main() {
    string text = "\u4100\u4200\u4100\u0041\u4200";
    println(text.indexOf("A") + " " + text.lastIndexOf('B') + " " + text.contains("BA")); // expect: 3 -1 false
    println("abc".indexOf("", 9) + " " + "abc".lastIndexOf("") + " " + "abcabc".indexOf('a', 1)); // expect: 3 3 3
    println("aaa".replace("aa", "b") + " " + "ab".replace("", "-")); // expect: ba -a-b-
    println("a, b ,,c,,".split("\\s*,\\s*") + " " + ",a".split(",") + " " + "ab".split("")); // expect: [a, b, , c] [, a] [a, b]
}
