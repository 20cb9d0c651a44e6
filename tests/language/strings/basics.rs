void main() {
    string word = "robot";
    println(word[0] + "" + word.charAt(4)); // expect: rt
    println(word.length + word.length()); // expect: 10
    for (char c : "ab") {
        println(c);
    }
    // expect: a
    // expect: b
    println(1 + 2 + "x" + 1 + 2); // expect: 3x12
    println('a' + 'b' + "c" + 'd'); // expect: 195cd
    string built = "ro";
    built += "bo";
    built += 't';
    println(built == word); // expect: true
    println(built != word || word == null); // expect: false
    println(word.equals(built) && word.equalsIgnoreCase("ROBOT")); // expect: true
}
