void main() {
    List<int> numbers = List.of(1, 2, 3);
    for (int n : numbers) { // expect runtime error: changed
        numbers.add(n);
    }
}
