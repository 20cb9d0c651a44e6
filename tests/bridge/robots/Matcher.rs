// Meets the same objects by different ways, and sends text of every length round a word's end.
StatusEvent first;
List<HitWallEvent> listed = new List<>();

void main() {
    while (true) {
        ahead(5000);
        back(5000);
    }
}

void onStatus(StatusEvent e) {
    if (first == null) {
        first = e;
    } else if (getTime() == 1) {
        println("status " + (e == first) + " " + (e.getStatus() == e.getStatus()));
        for (int length : new int[] {0, 1, 3, 4, 5, 7, 8, 9, 2040, 2044, 2045, 40000}) {
            string text = "é\uFFFDx".repeat(length).substring(0, length);
            writeText("text", text);
            writeData("data", text);
            assert(readText("text") == text && (string) readData("data") == text, "length " + length);
        }
        println("text is whole");
    } else if (getVelocity() == 0) {
        listed.addAll(getHitWallEvents());
    }
}

void onHitWall(HitWallEvent e) {
    println("wall " + listed.contains(e));
}
