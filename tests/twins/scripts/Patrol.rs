// Blocking calls inside handlers, which nest by priority.
package scripted;

int side = 1;

void main() {
    while (true) {
        ahead(130 * side);
        turnGunLeft(200);
        turnRight(35);
    }
}

void onScannedRobot(ScannedRobotEvent e) {
    fire(2);
    turnRight(e.getBearing() / 4);
}

void onHitByBullet(HitByBulletEvent e) {
    println("hit at " + getTime() + " by power " + e.getPower());
    turnLeft(70 - e.getBearing() / 2);
    back(45);
}

void onHitWall() {
    side = -side;
    ahead(60 * side);
}

void onBattleEnded(BattleEndedEvent e) {
    if (getEnergy() > 0 && getOthers() == 0) {
        println("rank " + e.getResults().getRank() + ", score " + e.getResults().getScore());
    }
}

void onWin() {
    turnRadarRight(720);
    println("danced until " + getTime());
}
