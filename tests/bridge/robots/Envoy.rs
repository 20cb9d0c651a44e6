// Exchanges messages with a Java teammate and with a copy of itself.
class Order {
    string verb = "hold";
    double[] place = {3, 4};
}

void main() {
    broadcastMessage("héllo");
    broadcastMessage(2.5);
    broadcastMessage(vec(6, 7));
    broadcastMessage(new Order());
}

void onMessageReceived(MessageEvent e) {
    Object message = e.getMessage();
    if (message instanceof Order) {
        println("order: " + ((Order) message).verb + " " + ((Order) message).place[1]);
    } else if (!e.getSender().contains("Native")) {
        return;
    } else if (message instanceof string) {
        println("text: " + (string) message);
    } else if (message instanceof long) {
        println("long: " + (long) message);
    } else if (message instanceof string[]) {
        println("texts: " + String.join("+", (string[]) message));
    } else {
        println("unknown: " + (message == null));
    }
}
