// Keeps 10 MiB of small objects, replaces them at random, and prints the longest gap between two
// readings of the clock. Each run makes about 100 MiB of garbage.
class Record {
    Record next;
    double[] values = new double[3];
    long time;
}

void main() {
    // A record and its array are 64 bytes, and each place holds two records.
    Record[] kept = new Record[10 * 1024 * 1024 / 128];
    for (int i = 0; i < kept.length; i++) {
        kept[i] = pair();
    }
    int place = 0;
    for (int run = 0; run < 5; run++) {
        long longest = 0;
        long last = System.nanoTime();
        for (int step = 0; step < 100000; step++) {
            for (int i = 0; i < 8; i++) {
                place = (place + 7919) % kept.length;
                kept[place] = pair();
            }
            long now = System.nanoTime();
            longest = Math.max(longest, now - last);
            last = now;
        }
        println(longest);
    }
}

Record pair() {
    Record first = new Record();
    first.next = new Record();
    return first;
}
