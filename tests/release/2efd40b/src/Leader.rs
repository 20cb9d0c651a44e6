package release;
import tactics;

void main() {
    println("> leading with " + getEnergy());
    broadcastMessage("charge");
    broadcastMessage(new vec[] {vec(3, 4)});
    tactics.fight(3);
}
