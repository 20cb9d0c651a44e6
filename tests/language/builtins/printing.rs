void main() {
    print("a");
    out.print(1);
    System.out.print('c');
    println(); // expect: a1c
    out.println(2.5f); // expect: 2.5
    System.out.println(new char[] {'h', 'i'}); // expect: hi
}
