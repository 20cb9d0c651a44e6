void main() {
    List<int> numbers = new List<>();
    numbers.add("one"); // expect error: an `int` is needed
    List<double> wider = numbers; // expect error: must be exactly the same
    var unknown = new List<>(); // expect error: what this list holds
    Map<string> half; // expect error: keys and values
    Map<string, int> map = new List<>(); // expect error: but this makes a `List`
    map[1] = 1; // expect error: a `string` is needed
    List<int> braces = {1}; // expect error: List.of
    var mixed = List.of(1, "two"); // expect error: which one type
}
