// Reads what it saved in the last battle, and tries what data files must refuse.
class Entry {
    string place = "Zoë's 丘";
    vec where = vec(1.5, -2);
    int[][] counts = {{1, 2}, {3}};
}

void main() {
    println("packed: " + readText("notes.txt"));
    println("missing: " + readText("none.txt") + " " + (readData("none.dat") == null) + " " + dataFileExists("none.txt"));
    if (readData("entry.dat") instanceof Entry) {
        Entry entry = (Entry) readData("entry.dat");
        println("remembered: " + entry.place + " " + entry.where.x + " " + entry.counts[1][0]);
    }
    appendText("log.txt", "é");
    println("log: " + readText("log.txt"));
    showPacked("wide.txt");
    showPacked("ansi.txt");

    writeText("big.txt", "x".repeat(150000));
    writeText("big.txt", "y".repeat(150000));
    for (int turn = 0; turn < 10; turn++) {
        execute();
    }
    println("big: " + readText("big.txt").length() + readText("big.txt")[0]);
    println("deleted: " + deleteDataFile("big.txt") + " " + deleteDataFile("big.txt"));
    println("quota is back: " + (getDataQuotaAvailable() > 190000));
    println("files: " + String.join(" ", listDataFiles()));
}

void onStatus() {
    string[] badNames = {"../up.txt", "in/folder.txt", "C:\\root.txt", "", "nul.txt", "a*b"};
    if (getTime() >= 1 && getTime() <= badNames.length) {
        writeText(badNames[(int) getTime() - 1], "text");
    } else if (getTime() == 7) {
        writeText("big.txt", "z".repeat(200001));
    } else if (getTime() == 8) {
        readData("log.txt");
    }
}

void onBattleEnded() {
    writeData("entry.dat", new Entry());
}

void showPacked(string name) {
    appendText(name, "ü");
    println(name + ": " + readText(name));
}
