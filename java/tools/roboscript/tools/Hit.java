package roboscript.tools;

import java.util.ArrayList;
import java.util.List;
import robocode.Rules;
import robocode.control.snapshot.BulletState;
import robocode.control.snapshot.IBulletSnapshot;
import robocode.control.snapshot.ITurnSnapshot;

/** A bullet that reached a robot. */
final class Hit {
    final int shooter;
    final int victim;
    final double power;

    private Hit(IBulletSnapshot bullet) {
        shooter = bullet.getOwnerIndex();
        victim = bullet.getVictimIndex();
        power = bullet.getPower();
    }

    /** Returns the hits of one turn. */
    static List<Hit> in(ITurnSnapshot turn) {
        List<Hit> hits = new ArrayList<>();
        for (IBulletSnapshot bullet : turn.getBullets()) {
            // A bullet stays in the snapshots while its explosion is shown.
            boolean isNew = bullet.getState() == BulletState.HIT_VICTIM && bullet.getFrame() == 0;
            // Robocode shows the cost of a leader's death as a hit that no gun could make.
            if (isNew && bullet.getPower() <= Rules.MAX_BULLET_POWER) {
                hits.add(new Hit(bullet));
            }
        }
        return hits;
    }

    double damage() {
        return Rules.getBulletDamage(power);
    }
}
