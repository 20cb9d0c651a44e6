package roboscript.tools;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.JToggleButton;
import robocode.control.events.BattleAdaptor;
import robocode.control.events.TurnEndedEvent;

/**
 * Shows what the user's scripts paint and watch, which Robocode hides until Paint is pressed. It has to
 * press the button, because each battle takes the setting from there.
 */
final class Painting extends BattleAdaptor {
    private final List<String> classNames = Arrays.asList(System.getProperty("roboscript.paint", "").split(","));
    /** Each is pressed once, so that it stays off if the user switches it off. */
    private final Set<Frame> pressed = Collections.newSetFromMap(new WeakHashMap<>());

    /** By the first turn, the window has queued the making of each robot's console. */
    @Override
    public void onTurnEnded(TurnEndedEvent event) {
        if (event.getTurnSnapshot().getRound() == 0 && event.getTurnSnapshot().getTurn() == 1) {
            EventQueue.invokeLater(this::pressInNewConsoles);
        }
    }

    private void pressInNewConsoles() {
        for (Frame console : Frame.getFrames()) {
            if (classNames.contains(console.getTitle().split(" ", 2)[0]) && pressed.add(console)) {
                pressPaint(console);
            }
        }
    }

    private static void pressPaint(Component component) {
        if (component instanceof JToggleButton) {
            JToggleButton button = (JToggleButton) component;
            if ("Paint".equals(button.getText()) && !button.isSelected()) {
                button.doClick(0);
            }
        } else if (component instanceof Container) {
            Arrays.stream(((Container) component).getComponents()).forEach(Painting::pressPaint);
        }
    }
}
