package roboscript;

import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;

/**
 * A robot run by a script:
 *
 * <pre>
 * public class Scout extends RoboScriptRobot {
 *     public Scout() {
 *         super(new RoboScript("Scout.rs"));
 *     }
 * }
 * </pre>
 *
 * A subclass that overrides {@code run} or a handler calls {@code super} to run the script's.
 */
public abstract class RoboScriptRobot extends BaseRobot {
    /** @param script the script to run */
    protected RoboScriptRobot(RoboScript script) {
        super(script);
    }

    @Override
    public void onPaint(Graphics2D canvas) {
        deliver("onPaint", canvas);
    }

    @Override
    public void onKeyPressed(KeyEvent event) {
        deliver("onKeyPressed", event);
    }

    @Override
    public void onKeyReleased(KeyEvent event) {
        deliver("onKeyReleased", event);
    }

    @Override
    public void onKeyTyped(KeyEvent event) {
        deliver("onKeyTyped", event);
    }

    @Override
    public void onMousePressed(MouseEvent event) {
        deliver("onMousePressed", event);
    }

    @Override
    public void onMouseReleased(MouseEvent event) {
        deliver("onMouseReleased", event);
    }

    @Override
    public void onMouseClicked(MouseEvent event) {
        deliver("onMouseClicked", event);
    }

    @Override
    public void onMouseMoved(MouseEvent event) {
        deliver("onMouseMoved", event);
    }

    @Override
    public void onMouseDragged(MouseEvent event) {
        deliver("onMouseDragged", event);
    }

    @Override
    public void onMouseEntered(MouseEvent event) {
        deliver("onMouseEntered", event);
    }

    @Override
    public void onMouseExited(MouseEvent event) {
        deliver("onMouseExited", event);
    }

    @Override
    public void onMouseWheelMoved(MouseWheelEvent event) {
        deliver("onMouseWheelMoved", event);
    }
}
