package java.util.concurrent;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/** A map that may change while a loop goes through it. The loop does not see keys that are new. */
public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> {
    private final Hashtable<K, V> table = new Hashtable<K, V>();

    public ConcurrentHashMap() {}

    public ConcurrentHashMap(int capacity) {}

    public boolean containsKey(Object key) {
        return table.containsKey(key);
    }

    public V get(Object key) {
        return table.get(key);
    }

    public V put(K key, V value) {
        return table.put(key, value);
    }

    public V remove(Object key) {
        return table.remove(key);
    }

    public Set<Map.Entry<K, V>> entrySet() {
        return new AbstractSet<Map.Entry<K, V>>() {
            public int size() {
                return table.size();
            }

            public Iterator<Map.Entry<K, V>> iterator() {
                return new Cursor<K, V>(table);
            }
        };
    }

    private static final class Cursor<K, V> implements Iterator<Map.Entry<K, V>> {
        private final Hashtable<K, V> table;
        private final Enumeration<K> keys;
        private K given;

        Cursor(Hashtable<K, V> table) {
            this.table = table;
            keys = table.keys();
        }

        public boolean hasNext() {
            return keys.hasMoreElements();
        }

        public Map.Entry<K, V> next() {
            given = keys.nextElement();
            return new AbstractMap.SimpleEntry<K, V>(given, table.get(given)) {
                public V setValue(V value) {
                    table.put(getKey(), value);
                    return super.setValue(value);
                }
            };
        }

        public void remove() {
            if (given == null) {
                throw new IllegalStateException();
            }
            table.remove(given);
            given = null;
        }
    }
}
