package compiled;

import robocode.*;

public class Patrol extends TeamRobot {
    int side = 1;

    @Override
    public void run() {
        while (true) {
            ahead(130 * side);
            turnGunLeft(200);
            turnRight(35);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        fire(2);
        turnRight(e.getBearing() / 4);
    }

    @Override
    public void onHitByBullet(HitByBulletEvent e) {
        out.println("hit at " + getTime() + " by power " + e.getPower());
        turnLeft(70 - e.getBearing() / 2);
        back(45);
    }

    @Override
    public void onHitWall(HitWallEvent e) {
        side = -side;
        ahead(60 * side);
    }

    @Override
    public void onBattleEnded(BattleEndedEvent e) {
        if (getEnergy() > 0 && getOthers() == 0) {
            out.println("rank " + e.getResults().getRank() + ", score " + e.getResults().getScore());
        }
    }

    @Override
    public void onWin(WinEvent e) {
        turnRadarRight(720);
        out.println("danced until " + getTime());
    }
}
