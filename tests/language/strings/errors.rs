void main() {
    string word = "robot";
    word[0] = 'R'; // expect error: a string cannot be changed
    println(word < "z"); // expect error: compareTo
    println(word[0] == "r"); // expect error: single quotes
    int n = 1;
    n += "1"; // expect error: does not work on
}
