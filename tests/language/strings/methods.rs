void main() {
    string text = "  Sample.Walls (2) ".trim();
    println(text.substring(7) + "|" + text.substring(0, 6)); // expect: Walls (2)|Sample
    println(text.indexOf('.') + " " + text.lastIndexOf("l") + " " + text.indexOf("x")); // expect: 6 10 -1
    println(text.contains("Wall") && text.startsWith("Sam") && text.endsWith(")")); // expect: true
    println(text.toUpperCase() + text.toLowerCase()); // expect: SAMPLE.WALLS (2)sample.walls (2)
    println(text.replace("l", "")); // expect: Sampe.Was (2)
    println("a,b,,c,,".split(",")); // expect: [a, b, , c]
    println("1  2 3".split("\\s+")); // expect: [1, 2, 3]
    println(String.join("-", "a", "b") + "ab".repeat(2)); // expect: a-babab
    println("apple".compareTo("apricot")); // expect: -2
    println(new String("hi".toCharArray()) + String.valueOf(1.5)); // expect: hi1.5
}
