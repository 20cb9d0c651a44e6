long factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
}

boolean isEven(int n) {
    return n == 0 || !isEven(n - 1);
}

int forever(int n) {
    return forever(n + 1) + 1; // expect runtime error: calls
}

void main() {
    println(factorial(20)); // expect: 2432902008176640000
    println(isEven(1001)); // expect: false
    forever(0);
}
