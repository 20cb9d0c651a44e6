void f(int a, int a) {} // expect error: already declared

void main() {
    int x = 1;
    {
        int x = 2; // expect error: already declared
    }
    func(int) g = x -> {}; // expect error: already declared
    int y = y + 1; // expect error: its own first value
    switch (x) {
        case 1:
            int z = 1;
        case 2:
            z = 2; // expect error: only inside its own block or case
    }
}
