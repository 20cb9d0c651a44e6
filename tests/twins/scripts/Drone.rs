// A droid of Captain's team.
package scripted;
@droid

void main() {
    setAdjustGunForRobotTurn(true);
    println("starts with " + getEnergy());
}

void onMessageReceived(MessageEvent e) {
    if (e.getMessage() instanceof String) {
        setAhead(((String) e.getMessage()).length() * 20);
    } else if (e.getMessage() instanceof double[]) {
        double[] target = (double[]) e.getMessage();
        turnGunRightRadians(normalRelativeAngle(atan2(target[0] - getX(), target[1] - getY()) - getGunHeadingRadians()));
        if (fireBullet(2) != null) {
            sendMessage(e.getSender(), (int) getTime() % 30);
        }
    }
}
