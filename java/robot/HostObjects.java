package roboscript;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import robocode.Bullet;

/** The Java objects that a script holds. Each time one is handed over, it gets a numbered slot. */
final class HostObjects {
    private static final class Identity {
        final long number;
        int slots;

        Identity(long number) {
            this.number = number;
        }
    }

    private final List<Object> slots = new ArrayList<>();
    private final Deque<Integer> freeSlots = new ArrayDeque<>();
    private final Map<Object, Identity> identities = new IdentityHashMap<>();
    private final Map<Class<?>, Integer> types = new HashMap<>();

    /** Starts above every bullet's number. */
    private long nextIdentity = 1L << 32;

    int size() {
        return slots.size() - freeSlots.size();
    }

    int add(Object object) {
        Identity identity = identities.get(object);
        if (identity == null) {
            // Robocode describes one shot with many `Bullet` objects.
            identity = new Identity(object instanceof Bullet ? object.hashCode() : nextIdentity++);
            identities.put(object, identity);
        }
        identity.slots++;
        Integer slot = freeSlots.pollLast();
        if (slot == null) {
            slots.add(object);
            return slots.size() - 1;
        }
        slots.set(slot, object);
        return slot;
    }

    Object get(int slot) {
        return slots.get(slot);
    }

    void release(int slot) {
        Object object = slots.set(slot, null);
        if (object != null) {
            freeSlots.addLast(slot);
            if (--identities.get(object).slots == 0) {
                identities.remove(object);
            }
        }
    }

    /** Equal for objects that a script's `==` finds equal. The object must have a slot. */
    long identity(Object object) {
        return identities.get(object).number;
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
