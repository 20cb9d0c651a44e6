package roboscript.tools;

import java.util.ArrayList;
import java.util.List;
import robocode.control.events.IBattleListener;

/** Makes the listeners that a request may ask for. A battle pays for none that it leaves out. */
final class Extras {
    private Extras() {}

    static List<IBattleListener> of(Request request, Channel channel) {
        List<IBattleListener> listeners = new ArrayList<>();
        if (request.isSet("measures")) {
            listeners.add(new Meter(channel));
        }
        if (request.isSet("films")) {
            listeners.add(new Camera(channel));
        }
        if (request.isSet("advancesSeed")) {
            listeners.add(new Seeds(channel));
        }
        return listeners;
    }
}
