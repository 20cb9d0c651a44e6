package roboscript.portable;

/** Holds a variable that changes and that a lambda captures. */
public final class Cell<T> {
    public T value;

    public Cell(T value) {
        this.value = value;
    }
}
