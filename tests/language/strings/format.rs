enum Mode { HUNT }

void main() {
    println(String.format("%d|%5d|%-5d|%05d|%,d", 1, 2, 3, 4, 1234567L)); // expect: 1|    2|3    |00004|1,234,567
    println(String.format("%.2f|%8.3f|%.0f|%e", 2.675, 1f, 0.5, 1234.5)); // expect: 2.68|   1.000|1|1.234500e+03
    println(String.format("%s %s %s %c %b %x%%", "a", Mode.HUNT, vec(1, 2), 'z', true, 255)); // expect: a HUNT (1.0, 2.0) z true ff%
    out.printf("%d%n", 7); // expect: 7
    println(String.format("%d", 1.5)); // expect runtime error: %d
}
