package me.robots;

@version("1.2") @author("Sam") @description("Says \"hi\"") @webpage("https://example.org") @droid

void main() {
    println("ok"); // expect: ok
}
