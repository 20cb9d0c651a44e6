// Strings: joining, searching, cutting and reading characters, as a pattern matcher does.
long work() {
    String log = "";
    int state = 1;
    long sum = 0;
    for (int turn = 0; turn < 60000; turn++) {
        state = (state * 75 + 74) % 65537;
        log = log + (char) ('a' + state % 7);
        if (log.length() > 300) {
            log = log.substring(100);
        }
        sum += log.indexOf(log.substring(Math.max(0, log.length() - 4)));
        String line = "turn " + turn + ": energy " + state % 100;
        for (int i = 0; i < line.length(); i++) {
            sum += line.charAt(i);
        }
    }
    return sum;
}
