void main() {
    println("é"); ahaed(100);
}

void onWin() {
    int count = "three";
    println(count);
}
