package roboscript.runtime;

/** Tells the native library what `battle --trace` needs and only Java knows: turns and events. */
final class Tracer {
    private final Link link;
    private final RobotFacts robot;
    private boolean isEnabled;

    Tracer(Link link, RobotFacts robot) {
        this.link = link;
        this.robot = robot;
    }

    void setEnabled(boolean isEnabled) {
        this.isEnabled = isEnabled;
    }

    void traceTurn() {
        if (isEnabled) {
            link.begin(Request.TRACE_TURN).putInt((int) robot.time()).send();
        }
    }

    void traceEvent(String handler) {
        if (isEnabled) {
            traceTurn();
            link.begin(Request.TRACE_EVENT).putString(handler).send();
        }
    }
}
