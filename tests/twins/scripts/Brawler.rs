// For a melee: keeps a map of where everyone was seen, and shoots the nearest.
package scripted;

Map<string, vec> seen = new Map<>();

void main() {
    setAdjustGunForRobotTurn(true);
    setTurnRadarRight(1e9);
    while (true) {
        double nearest = 1e9;
        for (vec place : seen.values()) {
            if (getPosition().distance(place) < nearest) {
                nearest = getPosition().distance(place);
                setTurnGunRightRadians(normalRelativeAngle(getPosition().angleTo(place) - getGunHeadingRadians()));
            }
        }
        setFire(nearest < 200 ? 3 : 1);
        setTurnRight(getBattleField().inset(80).contains(getPosition()) ? 2 : 9);
        setAhead(30);
        execute();
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    seen[e.getName()] = e.getPosition();
}

void onRobotDeath(RobotDeathEvent e) {
    int known = seen.size();
    seen.remove(e.getName());
    if (seen.size() < known) {
        println("forgot " + e.getName() + ", knows " + seen.size());
    }
}
