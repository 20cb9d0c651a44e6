void main() {
    List<double> speeds = new List<>();
    speeds.add(1);
    speeds.add(0, 2.5);
    speeds[1] += 4;
    println(speeds + " " + speeds.size() + " " + speeds.get(1)); // expect: [2.5, 5.0] 2 5.0
    ArrayList<Double> same = speeds;
    println(same.set(0, 3) + " " + same.contains(3) + " " + same.indexOf(5)); // expect: 2.5 true 1
    List<Integer> numbers = new ArrayList<Integer>(List.of(5, 6, 7, 8));
    println(numbers.remove(0) + " " + numbers.removeLast() + " " + numbers); // expect: 5 8 [6, 7]
    numbers.addAll(numbers);
    numbers.removeIf(n -> n == 6);
    numbers.forEach(n -> print(n));
    println(); // expect: 77
    List<List<string>> nested = new List<>();
    nested.add(new List<>());
    nested[0].add("a");
    println(nested[0].remove("" + 'a') + " " + nested); // expect: true [[]]
    numbers.clear();
    println(numbers.isEmpty()); // expect: true
    numbers[0] = 1; // expect runtime error: index 0
}
