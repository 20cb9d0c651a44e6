// Functions cross erasure, and names that the library also has keep a script's own meaning.
class Holder<T> {
    func(T) -> T change;
}

<T, R> R apply(func(T) -> R function, T value) {
    return function(value);
}

class Set {
    List<int> subList() {
        return List.of(4);
    }
}

void main() {
    println(apply(n -> n * 2, 21) + 1); // expect: 43
    var holder = new Holder<string>();
    println(holder.change == null); // expect: true
    holder.change = text -> text + "!";
    println(holder.change("a").length()); // expect: 2

    Set own = new Set();
    List<int> numbers = own.subList();
    int byte = numbers[0];
    string[] names = {"a", "b"};
    println(byte + String.format(" %s", names)); // expect: 4 [a, b]
    println(new Map<int, int>().equals(new Map<int, int>())); // expect: true
}
