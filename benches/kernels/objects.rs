// Short-lived objects, in trees that are built, walked and dropped.
class Node {
    Node left;
    Node right;
    int weight;

    Node(Node left, Node right, int weight) {
        this.left = left;
        this.right = right;
        this.weight = weight;
    }

    int total() {
        return left == null ? weight : weight + left.total() + right.total();
    }
}

Node tree(int depth, int weight) {
    if (depth == 0) {
        return new Node(null, null, weight);
    }
    return new Node(tree(depth - 1, weight + 1), tree(depth - 1, weight + 2), weight);
}

long work() {
    Node kept = tree(14, 0);
    long sum = 0;
    for (int i = 0; i < 2000; i++) {
        sum += tree(8, i).total();
    }
    return sum + kept.total();
}
