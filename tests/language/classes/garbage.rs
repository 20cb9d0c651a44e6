class Node {
    Node next;
    int[] payload = new int[8];
}

void main() {
    Node kept = new Node();
    for (int i = 0; i < 200; i++) {
        Node a = new Node();
        a.next = new Node();
        a.next.next = a;
        a.payload[7] = i;
        if (i == 77) kept.next = a;
    }
    println(kept.next.next.next.payload[7]); // expect: 77
}
