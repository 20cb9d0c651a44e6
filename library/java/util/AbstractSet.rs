package java.util;

/** Builds a set from `size()` and `iterator()`. */
@jdk
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    /** Goes through the smaller of the two collections. */
    public boolean removeAll(Collection<?> items) {
        if (size() <= items.size()) {
            return super.removeAll(items);
        }
        boolean isChanged = false;
        for (Object item : items) {
            isChanged |= remove(item);
        }
        return isChanged;
    }

    public boolean equals(Object other) {
        return other instanceof Set && ((Set<?>) other).size() == size()
                && containsAll((Set<?>) other);
    }

    public int hashCode() {
        int hash = 0;
        for (E item : this) {
            hash += Objects.hashCode(item);
        }
        return hash;
    }
}
