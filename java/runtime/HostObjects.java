package roboscript.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import robocode.Bullet;
import robocode.Event;

/** The Java objects that a script holds. Each time one is handed over, it gets a numbered slot. */
final class HostObjects {
    private static final class Identity {
        final long number;
        int slots;

        Identity(long number) {
            this.number = number;
        }
    }

    private final Map<Object, Identity> identities = new IdentityHashMap<>();
    private final Map<Class<?>, Integer> types = new HashMap<>();
    private Object[] objects = {};
    /** Whether a slot counts in `identities`. */
    private boolean[] isCounted = {};
    /** The free slots, from `size` on. */
    private int[] slots = {};
    private int size;
    private boolean hasListedEvents;

    /** Starts above every bullet's number. */
    private long nextIdentity = 1L << 32;

    int size() {
        return size;
    }

    int add(Object object) {
        if (size == slots.length) {
            grow();
        }
        int slot = slots[size++];
        objects[slot] = object;
        return slot;
    }

    private void grow() {
        int length = 2 * size + 256;
        objects = Arrays.copyOf(objects, length);
        isCounted = Arrays.copyOf(isCounted, length);
        slots = new int[length];
        for (int slot = size; slot < length; slot++) {
            slots[slot] = slot;
        }
    }

    Object get(int slot) {
        return objects[slot];
    }

    void release(int slot) {
        Object object = objects[slot];
        if (object == null) {
            return;
        }
        objects[slot] = null;
        slots[--size] = slot;
        if (isCounted[slot] && --identities.get(object).slots == 0) {
            identities.remove(object);
        }
        isCounted[slot] = false;
    }

    /** A number that is equal for objects that a script's `==` finds equal. Ask once for each slot. */
    long identify(int slot, boolean isForHandler) {
        Object object = objects[slot];
        if (object instanceof Bullet) {
            // Robocode describes one shot with many `Bullet` objects.
            return object.hashCode();
        }
        if (object instanceof Event) {
            // An event leaves the queue as it is handled, so a script meets it twice only by listing the queue.
            hasListedEvents |= !isForHandler;
            if (!hasListedEvents) {
                return nextIdentity++;
            }
        }
        Identity identity = identities.get(object);
        if (identity == null) {
            identity = new Identity(nextIdentity++);
            identities.put(object, identity);
        }
        identity.slots++;
        isCounted[slot] = true;
        return identity.number;
    }

    /** The most specific of the API's types that the object has. Parents come first among them. */
    int type(Object object) {
        Integer type = types.get(object.getClass());
        if (type == null) {
            type = Dispatch.TYPES.length - 1;
            while (type >= 0 && !Dispatch.TYPES[type].isInstance(object)) {
                type--;
            }
            types.put(object.getClass(), type);
        }
        return type;
    }
}
