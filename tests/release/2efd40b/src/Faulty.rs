package release;

void main() {
    int[] none = new int[0];
    println("> about to fail");
    ahead(none[getRoundNum()]);
}
