void main() {
    int[] numbers = {3, 1, 2};
    int[] copy = numbers.clone();
    Arrays.sort(numbers);
    println(Arrays.toString(numbers) + copy); // expect: [1, 2, 3][3, 1, 2]
    Arrays.sort(copy, (a, b) -> b - a);
    println(copy); // expect: [3, 2, 1]
    println(Arrays.copyOf(numbers, 4) + "" + Arrays.copyOfRange(numbers, 1, 3)); // expect: [1, 2, 3, 0][2, 3]
    System.arraycopy(numbers, 0, numbers, 1, 2);
    println(numbers); // expect: [1, 1, 2]
    double[] weights = new double[3];
    Arrays.fill(weights, 1);
    Arrays.fill(weights, 1, 2, 0.5);
    println(weights); // expect: [1.0, 0.5, 1.0]
    println(Arrays.equals(numbers, new int[] {1, 1, 2})); // expect: true
}
