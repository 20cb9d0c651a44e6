// A member of Squad.team. A droid has more energy and no radar: all that it knows comes from Captain.
package ladder;
@droid
@description("Fights by its captain's radar.")

import crowd.squad;

void main() {
    setColors(Color.yellow, Color.darkGray, Color.darkGray);
    while (true) {
        squad.fight();
        execute();
    }
}
