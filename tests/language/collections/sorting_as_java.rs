// The expected lines are what Java prints.
int comparisons;

List<Integer> shuffled(int size, long seed) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < size; i++) {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        numbers.add((int) (seed >>> 59) * 1000 + i);
    }
    return numbers;
}

int digest(List<Integer> numbers, int hash) {
    for (int number : numbers) hash = 31 * hash + number;
    return hash;
}

void main() {
    List<String> words = new ArrayList<>(List.of("b", "a"));
    words.sort(null);
    println(words); // expect: [a, b]

    // A short list comes out as in Java even if the function never says that two are equal.
    int hash = 0;
    for (int size = 0; size < 32; size++) {
        List<Integer> numbers = shuffled(size, size);
        numbers.sort((a, b) -> a / 4000 < b / 4000 ? -1 : 1);
        hash = digest(numbers, hash);
        numbers.sort((a, b) -> a / 8000 < b / 8000 ? 1 : -1);
        hash = digest(numbers, hash);
    }
    println(hash); // expect: -459721344

    // Equal elements keep their order at every size.
    for (int size = 30; size < 700; size += 37) {
        List<Integer> numbers = shuffled(size, size);
        numbers.sort((a, b) -> a / 1000 - b / 1000);
        hash = digest(numbers, hash);
    }
    println(hash); // expect: 1041668640

    List<Integer> nearlySorted = new ArrayList<>();
    for (int i = 0; i < 4096; i++) nearlySorted.add(i % 64 == 0 ? i - 3 : i);
    nearlySorted.sort((a, b) -> {
        comparisons++;
        return a - b;
    });
    println(comparisons < 4 * nearlySorted.size()); // expect: true
}
