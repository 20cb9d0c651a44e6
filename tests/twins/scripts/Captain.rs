// Leads a team: it tells its droids where to shoot.
package scripted;

void main() {
    setTurnRadarLeft(1e9);
    sendMessage(getTeammates()[0], "advance");
    while (true) {
        ahead(70);
        back(70);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    if (!isTeammate(e.getName())) {
        double direction = getHeadingRadians() + e.getBearingRadians();
        broadcastMessage(new double[] {
            getX() + sin(direction) * e.getDistance(), getY() + cos(direction) * e.getDistance()
        });
    }
}

void onMessageReceived(MessageEvent e) {
    setTurnRight((int) e.getMessage());
}
