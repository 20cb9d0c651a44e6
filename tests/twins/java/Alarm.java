package compiled;

import robocode.*;

public class Alarm extends TeamRobot {
    Condition tired;
    int alarms;

    @Override
    public void run() {
        addCustomEvent(new Condition("edge", 35) {
            @Override
            public boolean test() {
                return getX() < 90 || getX() > getBattleFieldWidth() - 90;
            }
        });
        tired = new Condition("tired") {
            @Override
            public boolean test() {
                return getEnergy() < 85;
            }
        };
        addCustomEvent(tired);
        while (true) {
            setAhead(200);
            setTurnLeft(100);
            waitFor(new TurnCompleteCondition(this));
            long until = getTime() + 7 + alarms % 5;
            setTurnGunRight(140);
            waitFor(new Condition() {
                @Override
                public boolean test() {
                    return getTime() >= until;
                }
            });
        }
    }

    @Override
    public void onCustomEvent(CustomEvent e) {
        alarms++;
        if (e.getCondition() == tired) {
            out.println(tired.getName() + " at " + e.getTime() + ", priority " + e.getPriority());
            removeCustomEvent(tired);
            setMaxVelocity(5);
        } else {
            turnRight(25);
            ahead(40);
        }
    }

    @Override
    public void onScannedRobot(ScannedRobotEvent e) {
        setFire(2.5);
    }
}
