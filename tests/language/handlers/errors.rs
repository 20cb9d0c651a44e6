void onHitWall(int x) {} // expect error: takes a `HitWallEvent`, or nothing

boolean onWin() { // expect error: must be `void`
    return true;
}

void onDeath() {}

void onDeath(DeathEvent e) {} // expect error: already defined

@Override
void onNothing() {} // expect error: is not a handler

void main() {}
