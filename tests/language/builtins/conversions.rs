void main() {
    println(Integer.parseInt("-12") + Long.parseLong("3000000000")); // expect: 2999999988
    println(Double.parseDouble(" 1e3 ") + " " + Integer.toString(7) + Double.toString(7)); // expect: 1000.0 77.0
    println(Double.MAX_VALUE + " " + Double.MIN_VALUE + " " + Long.MAX_VALUE); // expect: 1.7976931348623157E308 4.9E-324 9223372036854775807
    println(Double.isNaN(0 / 0.0) && Character.isDigit('7')); // expect: true
    Integer.parseInt("twelve"); // expect runtime error: twelve
}
