package java.util;

/** A `HashMap` that can keep its keys in the order of their last use, and drop the eldest. */
@jdk
public class LinkedHashMap<K, V> extends HashMap<K, V> {
    private boolean isInAccessOrder;

    public LinkedHashMap() {}

    public LinkedHashMap(int capacity) {
        super(capacity);
    }

    public LinkedHashMap(int capacity, float loadFactor) {
        super(capacity, loadFactor);
    }

    /** With `accessOrder`, each `get` or `put` moves its key to the end. */
    public LinkedHashMap(int capacity, float loadFactor, boolean accessOrder) {
        super(capacity, loadFactor);
        isInAccessOrder = accessOrder;
    }

    public LinkedHashMap(Map<? extends K, ? extends V> entries) {
        super(entries);
    }

    /** Is asked after each new key. Override it to give `true` when the first entry should go. */
    protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
        return false;
    }

    public Object clone() {
        LinkedHashMap<K, V> copy = new LinkedHashMap<K, V>(this);
        copy.isInAccessOrder = isInAccessOrder;
        return copy;
    }

    void nodeWasUsed(HashMap.Node node) {
        if (isInAccessOrder) {
            moveNodeToEnd(node);
        }
    }

    void nodeWasAdded(HashMap.Node eldest) {
        if (removeEldestEntry((Map.Entry<K, V>) eldest)) {
            remove(eldest.key);
        }
    }
}
