package roboscript.tools;

import java.util.ArrayList;
import java.util.List;
import robocode.Rules;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.BattleStartedEvent;
import robocode.control.events.RoundEndedEvent;
import robocode.control.events.RoundStartedEvent;
import robocode.control.events.TurnEndedEvent;
import robocode.control.snapshot.IRobotSnapshot;

/**
 * Counts what each robot does in a battle, by comparing each turn's snapshot with the one before.
 * Like Robocode's scores, the figures leave out the turns after a round is decided.
 */
final class Meter extends BattleAdaptor {
    /** Two robots whose centres are this near on both axes may have touched in this turn. */
    private static final double RAMMING_REACH = 36 + Rules.MAX_VELOCITY;
    /** The energy that Robocode takes in each turn once nothing has happened for a long time. */
    private static final double INACTIVITY_DRAIN = 0.1;
    private static final double ROUNDING_ERROR = 1e-9;

    private final Channel channel;
    private final List<Figures> figures = new ArrayList<>();
    private double gunCoolingRate;
    private IRobotSnapshot[] previous;

    Meter(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void onBattleStarted(BattleStartedEvent event) {
        gunCoolingRate = event.getBattleRules().getGunCoolingRate();
        figures.clear();
        previous = null;
    }

    @Override
    public void onRoundStarted(RoundStartedEvent event) {
        previous = event.getStartSnapshot().getRobots();
        while (figures.size() < previous.length) {
            figures.add(new Figures());
        }
    }

    @Override
    public void onTurnEnded(TurnEndedEvent event) {
        IRobotSnapshot[] robots = event.getTurnSnapshot().getRobots();
        if (previous != null && isContested(previous)) {
            measure(robots, Hit.in(event.getTurnSnapshot()));
        }
        previous = robots;
    }

    @Override
    public void onRoundEnded(RoundEndedEvent event) {
        List<Json> robots = new ArrayList<>();
        for (Figures robot : figures) {
            robots.add(robot.toJson());
        }
        channel.send(Json.event("measured").with("robots", robots));
    }

    private static boolean isContested(IRobotSnapshot[] robots) {
        IRobotSnapshot survivor = null;
        for (IRobotSnapshot robot : robots) {
            if (robot.getState().isAlive()) {
                if (survivor != null && !areTeammates(survivor, robot)) {
                    return true;
                }
                survivor = robot;
            }
        }
        return false;
    }

    private static boolean areTeammates(IRobotSnapshot one, IRobotSnapshot other) {
        return one.getTeamIndex() >= 0 && one.getTeamIndex() == other.getTeamIndex();
    }

    /** Follows Robocode's own order: guns fire, then bullets fly, then robots move. */
    private void measure(IRobotSnapshot[] robots, List<Hit> hits) {
        // This is each robot's energy as far as the turn has got.
        double[] energy = new double[robots.length];
        for (int index = 0; index < robots.length; index++) {
            energy[index] = previous[index].getEnergy() - measureShot(robots[index]);
        }
        for (Hit hit : hits) {
            double damage = Math.max(0, Math.min(hit.damage(), energy[hit.victim]));
            energy[hit.victim] -= damage;
            energy[hit.shooter] += Rules.getBulletHitBonus(hit.power);
            figures.get(hit.victim).damageTaken += damage;
            if (!areTeammates(robots[hit.shooter], robots[hit.victim])) {
                figures.get(hit.shooter).hits++;
                figures.get(hit.shooter).damageDealt += damage;
            }
        }
        for (int index = 0; index < robots.length; index++) {
            IRobotSnapshot robot = robots[index];
            if (robot.getState().isAlive()) {
                figures.get(index).addTurn(previous[index], robot);
            }
            if (robot.getState().isHitWall()) {
                double loss = energy[index] - robot.getEnergy() - rammingDamage(robot, robots);
                figures.get(index).addWallHit(previous[index].getVelocity(), loss);
            }
        }
    }

    /** Counts the robot's shot, if it fired, and returns the energy that it spent. */
    private double measureShot(IRobotSnapshot robot) {
        // Heat is the only sure sign, because a bullet may end in the turn in which it is fired.
        if (robot.getGunHeat() <= previous[robot.getRobotIndex()].getGunHeat()) {
            return 0;
        }
        Figures own = figures.get(robot.getRobotIndex());
        own.shots++;
        if (robot.getEnergy() == 0 && robot.getState().isAlive()) {
            own.emptyingShots++;
        }
        // A shot heats the gun to 1 + power / 5, and it has cooled for a turn since.
        return 5 * (robot.getGunHeat() + gunCoolingRate - 1);
    }

    private static double rammingDamage(IRobotSnapshot victim, IRobotSnapshot[] robots) {
        double damage = 0;
        for (IRobotSnapshot other : robots) {
            boolean isNear = Math.abs(other.getX() - victim.getX()) <= RAMMING_REACH
                    && Math.abs(other.getY() - victim.getY()) <= RAMMING_REACH;
            if (isNear && other.getState().isHitRobot()) {
                damage += Rules.ROBOT_HIT_DAMAGE;
            }
        }
        return damage;
    }

    /** One robot's totals. `Figures` in the roboscript command says what each means. */
    private static final class Figures {
        int shots;
        int hits;
        int emptyingShots;
        double damageDealt;
        double damageTaken;
        int wallHits;
        double wallDamage;
        int turns;
        int stillTurns;
        int gunTurns;
        int radarTurns;

        void addTurn(IRobotSnapshot before, IRobotSnapshot after) {
            turns++;
            double distance = Math.hypot(after.getX() - before.getX(), after.getY() - before.getY());
            stillTurns += distance < ROUNDING_ERROR ? 1 : 0;
            gunTurns += after.getGunHeading() != before.getGunHeading() ? 1 : 0;
            radarTurns += after.getRadarHeading() != before.getRadarHeading() ? 1 : 0;
        }

        /**
         * No snapshot has the speed of the impact, or says whether walls hurt this kind of robot.
         * So the cost is the energy that nothing else accounts for, up to what a wall can take.
         */
        void addWallHit(double earlierVelocity, double unexplainedLoss) {
            wallHits++;
            double speed = Math.min(Math.abs(earlierVelocity) + Rules.ACCELERATION, Rules.MAX_VELOCITY);
            if (unexplainedLoss > INACTIVITY_DRAIN + ROUNDING_ERROR) {
                wallDamage += Math.min(unexplainedLoss, Rules.getWallHitDamage(speed));
            }
        }

        Json toJson() {
            return new Json()
                    .with("shots", shots)
                    .with("hits", hits)
                    .with("emptying_shots", emptyingShots)
                    .with("damage_dealt", toHundredths(damageDealt))
                    .with("damage_taken", toHundredths(damageTaken))
                    .with("wall_hits", wallHits)
                    .with("wall_damage", toHundredths(wallDamage))
                    .with("turns", turns)
                    .with("still_turns", stillTurns)
                    .with("gun_turns", gunTurns)
                    .with("radar_turns", radarTurns);
        }

        private static double toHundredths(double value) {
            return Math.round(value * 100) / 100.0;
        }
    }
}
