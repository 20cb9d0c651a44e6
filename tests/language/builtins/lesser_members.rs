// The expected lines are what Java prints.
void main() {
    double one = 1, zero = 0;
    println(Math.nextUp(one) + " " + Math.nextDown(zero) + " " + Math.nextAfter(one, 0) + " " + Math.nextUp(1f));
    // expect: 1.0000000000000002 -4.9E-324 0.9999999999999999 1.0000001
    println(Math.ulp(one) + " " + Math.ulp(zero) + " " + Math.ulp(-8f) + " " + Math.ulp(0f) + " " + Math.ulp(one / zero));
    // expect: 2.220446049250313E-16 4.9E-324 9.536743E-7 1.4E-45 Infinity
    println(Math.IEEEremainder(5, 3) ); // expect: -1.0
    println(Integer.highestOneBit(-1) + " " + Long.highestOneBit(100) + " " + Integer.numberOfLeadingZeros(1) + " " + Long.numberOfTrailingZeros(0));
    // expect: -2147483648 64 31 64
    println(Integer.sum(Integer.MAX_VALUE, 1) + " " + Long.max(1, 2) + " " + Double.min(0.0, -0.0));
    // expect: -2147483648 2 -0.0
    println(Long.hashCode(-2) + " " + Double.hashCode(1.5) + " " + Float.hashCode(1.5f) + " " + Boolean.hashCode(true));
    // expect: 1 1073217536 1069547520 1231
    println(Float.intBitsToFloat(Float.floatToIntBits(-2.5f)) + " " + Double.doubleToRawLongBits(2));
    // expect: -2.5 4611686018427387904
    println(Character.digit('f', 16) + " " + Character.digit('9', 8) + " " + Character.getNumericValue('Z') + " " + Character.compare('a', 'd'));
    // expect: 15 -1 35 -3
    println("banana".startsWith("na", 2) + " " + "banana".startsWith("b", -1) + " " + "banana".lastIndexOf("an", 2) + " " + "banana".lastIndexOf('b', -1));
    // expect: true false 1 -1
    println("Apple".compareToIgnoreCase("aPRICOT") + " " + Character.toString('x') + Boolean.toString(false));
    // expect: -2 xfalse
    int[] numbers = {9, 7, 3, 5, 3, 1};
    Arrays.sort(numbers, 1, 5);
    println(Arrays.toString(numbers) + " " + Arrays.hashCode(numbers));
    // expect: [9, 3, 3, 5, 7, 1] 1148030999
    String[] words = {"a", "c", "c", "c", "e"};
    println(Arrays.binarySearch(words, "c") + " " + Arrays.binarySearch(words, "d") + " " + Arrays.hashCode(words));
    // expect: 2 -5 121258306
}
