package roboscript;

/** Views that allow no change. The classes that they extend refuse whatever is not overridden. */
final class ReadOnly {
    static final class ListView<E> extends AbstractList<E> {
        private final List<E> list;

        ListView(List<E> list) {
            this.list = list;
        }

        public int size() {
            return list.size();
        }

        public E get(int index) {
            return list.get(index);
        }

        public Iterator<E> iterator() {
            return new Cursor<E>(list.iterator());
        }
    }

    static final class CollectionView<E> extends AbstractCollection<E> {
        private final Collection<E> items;

        CollectionView(Collection<E> items) {
            this.items = items;
        }

        public int size() {
            return items.size();
        }

        public Iterator<E> iterator() {
            return new Cursor<E>(items.iterator());
        }
    }

    static final class SetView<E> extends AbstractSet<E> {
        private final Collection<E> members;

        SetView(Collection<E> members) {
            this.members = members;
        }

        public int size() {
            return members.size();
        }

        public boolean contains(Object item) {
            return members.contains(item);
        }

        public Iterator<E> iterator() {
            return new Cursor<E>(members.iterator());
        }
    }

    static final class MapView<K, V> extends AbstractMap<K, V> {
        private final Map<K, V> map;

        MapView(Map<K, V> map) {
            this.map = map;
        }

        public boolean containsKey(Object key) {
            return map.containsKey(key);
        }

        public V get(Object key) {
            return map.get(key);
        }

        public Set<Map.Entry<K, V>> entrySet() {
            return new SetView<Map.Entry<K, V>>(map.entrySet());
        }
    }

    private static final class Cursor<E> implements Iterator<E> {
        private final Iterator<E> items;

        Cursor(Iterator<E> items) {
            this.items = items;
        }

        public boolean hasNext() {
            return items.hasNext();
        }

        public E next() {
            return items.next();
        }
    }
}
