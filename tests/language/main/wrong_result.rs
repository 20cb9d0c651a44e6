int main() { // expect error: `main` takes nothing and gives nothing back
    return 0;
}
