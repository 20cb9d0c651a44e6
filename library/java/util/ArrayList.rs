package java.util;

/** A list that is quick to index and to add to at its end. */
@jdk
public class ArrayList<E> extends GrowingList<E> {
    public ArrayList() {
        super(0);
    }

    public ArrayList(int capacity) {
        super(capacity);
    }

    public ArrayList(Collection<? extends E> items) {
        super(items);
    }

    IndexOutOfBoundsException badIndex(String message) {
        return new IndexOutOfBoundsException(message);
    }

    /** A new list of the same elements. */
    public Object clone() {
        return new ArrayList<E>(this);
    }
}
