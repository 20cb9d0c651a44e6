package me;
import greeting;

static int rounds;

void main() {
    println(greeting.text + " " + ++rounds);
}

void onDeath() {}
