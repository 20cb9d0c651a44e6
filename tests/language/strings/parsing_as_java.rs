// The rarer forms of numbers and separators. The expected lines are what Java prints.
void main() {
    println(Double.parseDouble("0x1p3") + " " + Double.parseDouble(" -0X.8P-1d "));
    // expect: 8.0 -0.25
    println(Double.parseDouble("0x1.00000000000008p0") + " " + Double.parseDouble("0x1.000000000000080000000001p0"));
    // expect: 1.0 1.0000000000000002
    println(Double.parseDouble("0x1p-1074") + " " + Double.parseDouble("0x1p-1075") + " " + Double.parseDouble("0x1.1p-1075"));
    // expect: 4.9E-324 0.0 4.9E-324
    println(Double.parseDouble("0x1p1024") + " " + Double.parseDouble("0x0p99999999999999"));
    // expect: Infinity 0.0
    println(Float.parseFloat("0x1.000001p0") + " " + Float.parseFloat("0x1.000003p0f") + " " + Float.parseFloat("0x1p-149"));
    // expect: 1.0 1.0000002 1.4E-45
    println(Integer.parseInt("\u0663\u0664") + " " + Integer.parseInt("-\uFF46f", 16) + " " + Integer.parseInt("-2147483648"));
    // expect: 34 -255 -2147483648
    println(Long.parseLong("-9223372036854775808") + " " + Long.parseLong("+zz", 36));
    // expect: -9223372036854775808 1295
    println("a\ud83d\ude00\ud83d\ude00b".split("\ud83d\ude00+").length); // expect: 2
    println("a\ud83d\ude00b\ud83d\ude01c".split("[\ud83d\ude00\ud83d\ude01]").length); // expect: 3
    println("a\ud83d\ude00b".split("[\ud83d\ude01]").length); // expect: 1
}
