package java.util;

/** A map whose keys are an enum's constants, in the order they are declared. */
public class EnumMap<K, V> extends TreeMap<K, V> {
    public EnumMap(Class<K> keyClass) {}

    public EnumMap(Map<K, ? extends V> entries) {
        putAll(entries);
    }

    public boolean containsKey(Object key) {
        return key != null && super.containsKey(key);
    }

    public V get(Object key) {
        return key == null ? null : super.get(key);
    }
}
