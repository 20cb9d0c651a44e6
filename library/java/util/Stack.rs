package java.util;

/** A list whose last element is the top of a pile. */
@jdk
public class Stack<E> extends Vector<E> {
    public E push(E item) {
        add(item);
        return item;
    }

    /** Removes and gives the top element; an error if there is none. */
    public E pop() {
        E top = peek();
        remove(size() - 1);
        return top;
    }

    /** The top element; an error if there is none. */
    public E peek() {
        if (isEmpty()) {
            throw new EmptyStackException();
        }
        return get(size() - 1);
    }

    public boolean empty() {
        return isEmpty();
    }

    /** How far an element is from the top, which counts as 1, or else -1. */
    public int search(Object item) {
        int index = lastIndexOf(item);
        return index < 0 ? -1 : size() - index;
    }

    public Object clone() {
        Stack<E> copy = new Stack<E>();
        copy.addAll(this);
        return copy;
    }
}
