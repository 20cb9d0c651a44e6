package roboscript.runtime;

import robocode.TeamRobot;

/** Tells the native library what `battle --trace` needs and only Java knows: turns and events. */
final class Tracer {
    private final Link link;
    private final TeamRobot robot;
    private boolean isEnabled;

    Tracer(Link link, TeamRobot robot) {
        this.link = link;
        this.robot = robot;
    }

    void setEnabled(boolean isEnabled) {
        this.isEnabled = isEnabled;
    }

    void traceTurn() {
        if (isEnabled) {
            link.begin(Request.TRACE_TURN).putInt((int) robot.getTime()).send();
        }
    }

    void traceEvent(String handler) {
        if (isEnabled) {
            traceTurn();
            link.begin(Request.TRACE_EVENT).putString(handler).send();
        }
    }
}
