package java.util;

/** A map that keeps its keys in order. */
@jdk
public interface SortedMap<K, V> extends Map<K, V> {
    /** The order, or `null` if it is the natural one. */
    Comparator<? super K> comparator();

    K firstKey();

    K lastKey();

    /** A view of the keys below `end`. */
    SortedMap<K, V> headMap(K end);

    /** A view of the keys from `start` on. */
    SortedMap<K, V> tailMap(K start);

    /** A view of the keys from `start` up to, but not including, `end`. */
    SortedMap<K, V> subMap(K start, K end);
}
