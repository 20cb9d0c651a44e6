// Each frame keeps fresh values while deeper handlers block and allocate, and then checks them.
class Parcel {
    string label;
    List<int[]> counts = new List<>();
    Event event;
}

int depth;
int deepest;
int checked;

void hold(string name, Event event, int turns) {
    Parcel parcel = new Parcel();
    long began = getTime();
    parcel.label = name + began;
    parcel.counts.add(new int[] {turns, depth});
    parcel.event = event;
    deepest = max(deepest, ++depth);
    string seen = "";
    waitFor(() -> {
        seen += "x";
        return getTime() >= began + turns;
    });
    depth--;
    assert(parcel.label == name + began && parcel.counts[0][0] == turns && parcel.counts[0][1] == depth, "the parcel");
    assert(seen.length() > 0 && seen == "x".repeat(seen.length()), "the captured variable");
    assert(event == null || parcel.event.getTime() <= began, "the event");
    checked++;
}

void main() {
    for (int level = 1; level <= 3; level++) {
        int due = 2 * level;
        addCustomEvent(new Condition("level " + level, 80 + level, () -> getTime() == due));
    }
    hold("main", null, 40);
    println("deepest " + deepest + ", checked " + checked);
}

void onCustomEvent(CustomEvent e) {
    hold(e.getCondition().getName(), e, 8);
}
