package script;

import java.io.IOException;
import java.util.Date;
import robocode.MessageEvent;
import robocode.TeamRobot;

/** Envoy's Java teammate. */
public class NativeSpeaker extends TeamRobot {
    @Override
    public void run() {
        try {
            broadcastMessage("grüß dich");
            broadcastMessage(5L);
            broadcastMessage(new String[] {"a", "b"});
            broadcastMessage(new Date(0));
            broadcastMessage(new byte[] {1, 'I'});
            broadcastMessage(new byte[] {'R', 'S', 'M', 1, 'S', 127, 0, 0, 0});
            broadcastMessage("done");
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void onMessageReceived(MessageEvent event) {
        out.println(event.getMessage().getClass().getSimpleName() + " " + event.getMessage());
    }
}
