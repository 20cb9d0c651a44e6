import imports_itself; // expect error: import each other

void main() {}
