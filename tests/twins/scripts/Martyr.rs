// Dies while two handlers are blocked inside `main`, and carries on in the next round.
package scripted;

static int deaths;
static string epitaph = "";
int depth;

void main() {
    println(epitaph);
    ahead(40 + 30 * deaths);
    while (true) {
        turnGunLeft(360);
    }
}

void onScannedRobot() {
    depth++;
    while (true) {
        fire(0.2);
        turnRadarRight(10);
    }
}

void onHitByBullet() {
    depth++;
    while (true) {
        turnLeft(3 + deaths);
    }
}

void onDeath() {
    epitaph = "death " + ++deaths + " at depth " + depth;
}
