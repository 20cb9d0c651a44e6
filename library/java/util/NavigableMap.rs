package java.util;

/** A sorted map that can find the nearest key. Each search gives `null` if there is none. */
@jdk
public interface NavigableMap<K, V> extends SortedMap<K, V> {
    /** The greatest key below this one. */
    K lowerKey(K key);

    /** The greatest key at or below this one. */
    K floorKey(K key);

    /** The least key at or above this one. */
    K ceilingKey(K key);

    /** The least key above this one. */
    K higherKey(K key);

    Map.Entry<K, V> lowerEntry(K key);

    Map.Entry<K, V> floorEntry(K key);

    Map.Entry<K, V> ceilingEntry(K key);

    Map.Entry<K, V> higherEntry(K key);

    Map.Entry<K, V> firstEntry();

    Map.Entry<K, V> lastEntry();

    Map.Entry<K, V> pollFirstEntry();

    Map.Entry<K, V> pollLastEntry();

    NavigableMap<K, V> descendingMap();

    NavigableSet<K> navigableKeySet();

    NavigableSet<K> descendingKeySet();

    NavigableMap<K, V> headMap(K end, boolean includesEnd);

    NavigableMap<K, V> tailMap(K start, boolean includesStart);

    NavigableMap<K, V> subMap(K start, boolean includesStart, K end, boolean includesEnd);
}
