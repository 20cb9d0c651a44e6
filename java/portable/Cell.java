package roboscript.portable;

/** A variable that is changed, and that a lambda shares. */
public final class Cell<T> {
    public T value;

    public Cell(T value) {
        this.value = value;
    }
}
