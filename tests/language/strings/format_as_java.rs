// Each conversion and flag of `String.format`. The expected lines are what Java prints.
void main() {
    println(String.format("%g %g %g %G", 1234.5678, 0.0, 1e-5, 123456789.0));
    // expect: 1234.57 0.00000 1.00000e-05 1.23457E+08
    println(String.format("%.3g|%.1g|%.0g|%g|%g", 999.5, 0.95, 25.0, 0.0001, 999999.5));
    // expect: 1.00e+03|1|3e+01|0.000100000|1.00000e+06
    println(String.format("|%,12.8g|%-+9.2g|%(g", 12345.678, 1.5, -2.0));
    // expect: |  12,345.678|+1.5     |(2.00000)
    println(String.format("%d %<x %<o %s %<S", 255, "ab")); // expect: 255 ff 377 ab AB
    println(String.format("%2$s %<s %1$s %s", "a", "b")); // expect: b b a a
    println(String.format("%h %H %8h|%h", "text", 255, 1.5, true));
    // expect: 36452d FF 3ff80000|4cf
    println(String.format("%e|%.0e|%010.2f|%,d|%(d", 0.0, 15.0, -3.14159, -1234567, -5));
    // expect: 0.000000e+00|2e+01|-000003.14|-1,234,567|(5)
    println(String.format("%c%c|%5s|%-5s|%.2s|%%", 65, 'b', "x", "y", "abc"));
    // expect: Ab|    x|y    |ab|%
}
