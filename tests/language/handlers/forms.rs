// The event may be left out, scope does not matter, and a handler is also a plain function.
private void onHitWall() {
    println("wall");
}

@Override
public void onScannedRobot(ScannedRobotEvent e) {
    Event any = e;
    println(any.getTime() + e.getDistance());
}

void main() {
    onHitWall(); // expect: wall
}
