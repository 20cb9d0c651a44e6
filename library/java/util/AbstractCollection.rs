package java.util;

/** Builds a collection from `size()` and `iterator()`. */
@jdk
public abstract class AbstractCollection<E> implements Collection<E> {
    public boolean isEmpty() {
        return size() == 0;
    }

    public boolean contains(Object item) {
        for (E present : this) {
            if (Objects.equals(item, present)) {
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(Collection<?> items) {
        for (Object item : items) {
            if (!contains(item)) {
                return false;
            }
        }
        return true;
    }

    public boolean add(E item) {
        throw new UnsupportedOperationException();
    }

    public boolean addAll(Collection<? extends E> items) {
        boolean isChanged = false;
        // The copy lets a collection be added to itself.
        for (Object item : items.toArray()) {
            isChanged |= add((E) item);
        }
        return isChanged;
    }

    public boolean remove(Object item) {
        for (Iterator<E> items = iterator(); items.hasNext();) {
            if (Objects.equals(item, items.next())) {
                items.remove();
                return true;
            }
        }
        return false;
    }

    public boolean removeAll(Collection<?> items) {
        return removeIf(item -> items.contains(item));
    }

    public boolean retainAll(Collection<?> items) {
        return removeIf(item -> !items.contains(item));
    }

    public void clear() {
        removeIf(item -> true);
    }

    public Object[] toArray() {
        Object[] array = new Object[size()];
        int count = 0;
        for (E item : this) {
            array[count++] = item;
        }
        return array;
    }

    public <T> T[] toArray(T[] target) {
        T[] array = target.length < size() ? Arrays.copyOf(target, size()) : target;
        int count = 0;
        for (E item : this) {
            array[count++] = (T) item;
        }
        if (count < array.length) {
            array[count] = null;
        }
        return array;
    }

    public String toString() {
        String[] parts = new String[size()];
        int count = 0;
        for (E item : this) {
            parts[count++] = item == this ? "(this Collection)" : "" + item;
        }
        return "[" + String.join(", ", parts) + "]";
    }
}
