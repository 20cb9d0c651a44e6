class Enemy {
    double energy;
}

Enemy target;

void main() {
    println(target.energy); // expect runtime error: `target` is null
}
