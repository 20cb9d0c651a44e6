class Order {
    vec target;
    List<string> notes;
    string toString() { return target + " " + notes; }
}

void main() {
    Order order = new Order();
    order.target = vec(1, 2);
    order.notes = List.of("go");
    broadcastMessage(order);
    broadcastMessage(new double[] {0.5});
}

void onMessageReceived(MessageEvent e) {
    println("got " + e.getMessage());
}
