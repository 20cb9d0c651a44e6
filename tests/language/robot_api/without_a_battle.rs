void main() {
    println(Rules.MAX_VELOCITY + " " + Rules.getBulletSpeed(3) + " " + Rules.getBulletDamage(3)); // expect: 8.0 11.0 16.0
    Color green = new Color(0, 200, 0);
    println(green.getGreen() + " " + green + " " + green.darker()); // expect: 200 #00c800 #008c00
    println(Color.red == new Color(0xFF0000) && Color.RED.equals(java.awt.Color.red)); // expect: true
    println(robocode.util.Utils.normalRelativeAngleDegrees(270)); // expect: -90.0
    println(KeyEvent.VK_UP); // expect: 38
    new Color(256, 0, 0); // expect runtime error: 255
}

// Java robots' habits, which only have to compile.
void habits(ScannedRobotEvent e) {
    this.ahead(100);
    super.fire(1);
    waitFor(new TurnCompleteCondition(this));
    Bullet bullet = setFireBullet(e.getDistance() / 100);
    this.out.println(bullet == null);
}

void fire() {
    fire(3);
}
