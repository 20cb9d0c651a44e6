package java.util;

/**
 * A set that finds an element by its `hashCode` and `equals`. Elements stay in the order they came.
 */
@jdk("java.util.LinkedHashSet")
public class HashSet<E> extends AbstractSet<E> implements java.io.Serializable, Cloneable {
    private final HashMap<E, Object> members = new HashMap<E, Object>();

    public HashSet() {}

    public HashSet(int capacity) {}

    public HashSet(int capacity, float loadFactor) {}

    public HashSet(Collection<? extends E> items) {
        addAll(items);
    }

    public int size() {
        return members.size();
    }

    public boolean contains(Object item) {
        return members.containsKey(item);
    }

    public boolean add(E item) {
        return members.put(item, "") == null;
    }

    public boolean remove(Object item) {
        return members.remove(item) != null;
    }

    public void clear() {
        members.clear();
    }

    public Iterator<E> iterator() {
        return members.keySet().iterator();
    }

    public Object clone() {
        return new HashSet<E>(this);
    }
}
