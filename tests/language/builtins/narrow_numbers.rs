// The expected lines are what Java prints.
short twice(byte b) { return (short) (b * 2); }

void main() {
    byte b = Byte.MAX_VALUE;
    short s = Short.MIN_VALUE;
    b++;
    s -= 1;
    println(b + " " + s + " " + twice(b) + " " + (byte) 200.7 + " " + (short) 1e10 + " " + (int) (char) b + " " + (byte) 'é');
    // expect: -128 32767 -256 -56 -1 65408 -23
    b >>>= 1;
    s *= 1.5;
    byte[] bytes = {3, -1, 2};
    bytes[0] += 250;
    Arrays.sort(bytes);
    println(b + " " + s + " " + Arrays.toString(bytes)); // expect: -64 -16386 [-3, -1, 2]
    Object boxed = b, other = (short) -64;
    println((boxed instanceof Byte) + " " + boxed.equals(other) + " " + other.hashCode() + " " + String.format("%x %x %d", boxed, other, boxed));
    // expect: true false -64 c0 ffc0 -64
}
