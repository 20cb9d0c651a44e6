package roboscript.runtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import robocode.Bullet;
import robocode.Event;

/** The Java objects that a script holds. Each time one is handed over, it gets a numbered slot. */
final class HostObjects {
    /** The number by which a script compares one object, and how many slots hold that object. */
    private static final class Identity {
        final long number;
        int slotCount;

        Identity(long number) {
            this.number = number;
        }
    }

    private final Map<Object, Identity> identities = new IdentityHashMap<>();
    private final Map<Class<?>, Integer> types = new HashMap<>();
    private Object[] objects = {};
    /** This tells for each slot whether it is counted in `identities`. */
    private boolean[] isCounted = {};
    /** The elements from index `size` on are a stack of the slots that are free. */
    private int[] freeSlots = {};
    private int size;
    private boolean hasListedEvents;

    /**
     * These numbers start above every `int`, because bullets are identified by their hash codes.
     */
    private long nextIdentity = 1L << 32;

    int size() {
        return size;
    }

    int add(Object object) {
        if (size == freeSlots.length) {
            grow();
        }
        int slot = freeSlots[size++];
        objects[slot] = object;
        return slot;
    }

    private void grow() {
        int length = 2 * size + 256;
        objects = Arrays.copyOf(objects, length);
        isCounted = Arrays.copyOf(isCounted, length);
        freeSlots = new int[length];
        for (int slot = size; slot < length; slot++) {
            freeSlots[slot] = slot;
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
        freeSlots[--size] = slot;
        if (isCounted[slot] && --identities.get(object).slotCount == 0) {
            identities.remove(object);
        }
        isCounted[slot] = false;
    }

    /** Returns the number that a script's `==` compares. Call it only once for each slot. */
    long identify(int slot, boolean isForHandler) {
        Object object = objects[slot];
        if (object instanceof Bullet) {
            // Robocode describes one shot with many `Bullet` objects.
            return object.hashCode();
        }
        if (object instanceof Event) {
            // An event leaves the queue as it is handled, so a script meets it twice only by
            // listing the queue.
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
        identity.slotCount++;
        isCounted[slot] = true;
        return identity.number;
    }

    /**
     * Returns the number of the object's most specific API type. Each type is listed after its
     * parent.
     */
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
