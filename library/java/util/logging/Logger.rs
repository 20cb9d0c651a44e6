package java.util.logging;

/** Prints to the robot's console. Some editors write a call of it into each `catch`. */
public final class Logger {
    private Logger() {}

    public static Logger getLogger(String name) {
        return new Logger();
    }

    public void log(Level level, String message) {
        System.out.println(level + ": " + message);
    }

    public void log(Level level, String message, Throwable failure) {
        log(level, message);
        System.out.println(failure);
    }

    public void info(String message) {
        log(Level.INFO, message);
    }
}
