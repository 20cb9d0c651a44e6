package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;

/** A list that may change while a loop goes through it. The loop sees it as it was at the start. */
public class CopyOnWriteArrayList<E> extends ArrayList<E> {
    public CopyOnWriteArrayList() {}

    public CopyOnWriteArrayList(Collection<? extends E> items) {
        super(items);
    }

    public Iterator<E> iterator() {
        return new ReadOnly.ListView<E>(new ArrayList<E>(this)).iterator();
    }
}
