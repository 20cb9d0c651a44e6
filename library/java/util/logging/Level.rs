package java.util.logging;

/** How much a message to a `Logger` matters. */
public final class Level {
    public static final Level SEVERE = new Level("SEVERE");
    public static final Level WARNING = new Level("WARNING");
    public static final Level INFO = new Level("INFO");

    private final String name;

    private Level(String name) {
        this.name = name;
    }

    public String toString() {
        return name;
    }
}
