package java.util;

/** The same as `HashSet`. */
@jdk
public class LinkedHashSet<E> extends HashSet<E> {
    public LinkedHashSet() {}

    public LinkedHashSet(int capacity) {}

    public LinkedHashSet(int capacity, float loadFactor) {}

    public LinkedHashSet(Collection<? extends E> items) {
        super(items);
    }

    public Object clone() {
        return new LinkedHashSet<E>(this);
    }
}
