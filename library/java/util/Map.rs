package java.util;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Values that are looked up by their keys. */
@jdk
public interface Map<K, V> {
    /** A key with its value. */
    interface Entry<K, V> {
        K getKey();

        V getValue();

        /** Replaces the value in the map too, and gives the old one. */
        V setValue(V value);

        static <K, V> Comparator<Map.Entry<K, V>> comparingByKey() {
            return (a, b) -> ((Comparable<Object>) a.getKey()).compareTo(b.getKey());
        }

        static <K, V> Comparator<Map.Entry<K, V>> comparingByValue() {
            return (a, b) -> ((Comparable<Object>) a.getValue()).compareTo(b.getValue());
        }

        static <K, V> Comparator<Map.Entry<K, V>> comparingByKey(Comparator<? super K> order) {
            return (a, b) -> order.compare(a.getKey(), b.getKey());
        }

        static <K, V> Comparator<Map.Entry<K, V>> comparingByValue(Comparator<? super V> order) {
            return (a, b) -> order.compare(a.getValue(), b.getValue());
        }
    }

    /** The number of keys. */
    int size();

    boolean isEmpty();

    boolean containsKey(Object key);

    boolean containsValue(Object value);

    /** The value of a key, or `null` if it has none. */
    V get(Object key);

    /** Sets a key's value. Gives the old one, or else `null`. */
    V put(K key, V value);

    void putAll(Map<? extends K, ? extends V> entries);

    /** Removes a key. Gives its value, or else `null`. */
    V remove(Object key);

    void clear();

    /** A view of the keys. Removing from it removes from the map. */
    Set<K> keySet();

    /** A view of the values. Removing from it removes from the map. */
    Collection<V> values();

    /** A view of the keys with their values. Removing from it removes from the map. */
    Set<Map.Entry<K, V>> entrySet();

    default V getOrDefault(Object key, V fallback) {
        V value = get(key);
        return value == null && !containsKey(key) ? fallback : value;
    }

    /** Sets a key's value unless it has one. Gives that one, or else `null`. */
    default V putIfAbsent(K key, V value) {
        V old = get(key);
        return old != null ? old : put(key, value);
    }

    /** Removes a key only if it has this value. */
    default boolean remove(Object key, Object value) {
        return entrySet().remove(new AbstractMap.SimpleEntry<Object, Object>(key, value));
    }

    /** Sets a key's value only if the key is in the map. */
    default V replace(K key, V value) {
        return containsKey(key) ? put(key, value) : null;
    }

    default boolean replace(K key, V expected, V value) {
        if (!entrySet().contains(new AbstractMap.SimpleEntry<K, V>(key, expected))) {
            return false;
        }
        put(key, value);
        return true;
    }

    /** The value of a key, made and stored first if it has none. */
    default V computeIfAbsent(K key, Function<? super K, ? extends V> make) {
        V value = get(key);
        if (value == null) {
            value = make.apply(key);
            if (value != null) {
                put(key, value);
            }
        }
        return value;
    }

    default V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        return getOrDefault(key, null) == null ? null : compute(key, change);
    }

    /** Replaces a key's value with what a function makes of it. `null` removes the key. */
    default V compute(K key, BiFunction<? super K, ? super V, ? extends V> change) {
        V value = change.apply(key, get(key));
        if (value == null) {
            remove(key);
        } else {
            put(key, value);
        }
        return value;
    }

    /** Stores a value, combined with the key's old one if it has one. */
    default V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine) {
        if (value == null) {
            throw new NullPointerException("the value to merge is null");
        }
        return compute(key, (same, old) -> old == null ? value : combine.apply(old, value));
    }

    /** Calls a function with each key and value. */
    default void forEach(BiConsumer<? super K, ? super V> action) {
        for (Map.Entry<K, V> entry : entrySet()) {
            action.accept(entry.getKey(), entry.getValue());
        }
    }

    default void replaceAll(BiFunction<? super K, ? super V, ? extends V> change) {
        for (Map.Entry<K, V> entry : entrySet()) {
            entry.setValue(change.apply(entry.getKey(), entry.getValue()));
        }
    }
}
