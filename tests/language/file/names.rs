// Words that Java reserves, or that only matter in one place, are ordinary names.
int größe = 1;
int native = 2;
int goto = 3;
int array = 4;
int when = 5;

void main() {
    rect rect = rect(0, 0, 6, 1);
    int func = 7;
    int var = 8;
    int $ = 9;
    println(größe + native + goto + array + when + rect.width + func + var + $); // expect: 45.0
}
