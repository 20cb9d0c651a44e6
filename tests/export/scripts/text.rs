// A comment may hold \u000a int broken = ; and \\\u0022 and C:\users\uma, or */ on its own.
/* So may a block: \u002a\u002f int broken = ; */
@author("A \"quoted\" \\u000a name */")

void main() {
    println("quote \" backslash \\ \\u0041 */ /* //"); // expect: quote " backslash \ \u0041 */ /* //
    println("line\nbreak\u000aand\u0022\u005c"); // expect: line
    // expect: break
    // expect: and"\
    println("é漢😀" + '\'' + '\\' + '"' + (int) '\u0001' + "\u0001\u0004\r".length()); // expect: é漢😀'\"13
    println(2e23 + " " + 1.0E-5 + " " + 4.9E-324 + " " + 9.9E-324 + " " + 1e23); // expect: 2.0E23 1.0E-5 4.9E-324 9.9E-324 1.0E23
    println(1.1e10f + " " + 3.3554432E7f + " " + 1.4e-45f + " " + 0.001f); // expect: 1.1E10 3.3554432E7 1.4E-45 0.001
    println(String.format("%.0f %s %.16e|%5s|%n", 2e23, 2e23, 2e23, null).trim()); // expect: 200000000000000000000000 2.0E23 2.0000000000000000e+23| null|
    println(Double.toString(2e23) + List.of(2e23) + vec(2e23, 0) + Double.toString(1f / 3)); // expect: 2.0E23[2.0E23](2.0E23, 0.0)0.3333333432674408
    string text = null;
    text += 2e23;
    text += new int[] {1};
    println(text); // expect: null2.0E23[1]
    println(new Color(1, 2, 3, 4) + " " + Color.black + " " + (1 + 2) + 'a' + 1); // expect: #01020304 #000000 3a1
    Bullet bullet;
    (func() -> int)[] functions = {() -> 1, null};
    println(bullet + " " + functions + " " + 'a' + 'b'); // expect: null [func, null] ab
    println('a' + "" + 'b' + (char) ('a' + 2) + null); // expect: abcnull
    "a".toString();
    text.equals("b");
    text.length();
    println("a|b".split("[|]") + " " + "a.b".split("\\.")); // expect: [a, b] [a, b]
    "a|b".split("|"); // expect runtime error: does not know the pattern
}
