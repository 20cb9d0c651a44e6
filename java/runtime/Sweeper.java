package roboscript.runtime;

/** Frees the slots of the Java objects that a script has dropped, and limits how many it holds. */
final class Sweeper {
    /** The objects are limited because they are in the JVM's heap, which all robots share. */
    private static final int MAX_OBJECTS = 500_000;
    /** The number of objects that may be added between two sweeps. */
    private static final int INTERVAL = 1024;

    static final String TOO_MANY_OBJECTS =
            "the script holds more than " + MAX_OBJECTS + " events, bullets and other objects of Robocode's";

    private final Link link;
    private final HostObjects objects;
    private int nextSweep = INTERVAL;

    Sweeper(Link link, HostObjects objects) {
        this.link = link;
        this.objects = objects;
    }

    /**
     * Sweeps if a sweep is due, and tells whether more objects may be added. A sweep uses the link,
     * so call this before beginning a request.
     */
    boolean makeRoom() {
        if (objects.size() >= nextSweep) {
            sweep(false);
            if (objects.size() >= MAX_OBJECTS) {
                sweep(true);
            }
            nextSweep = Math.min(objects.size() + INTERVAL, MAX_OBJECTS);
        }
        return objects.size() < MAX_OBJECTS;
    }

    private void sweep(boolean collectFirst) {
        link.begin(Request.DROPPED_OBJECTS).putBoolean(collectFirst).send();
        for (int count = link.getInt(); count > 0; count--) {
            objects.release(link.getInt());
        }
    }
}
