package roboscript.portable;

/** A list or a map of any type, as printing, messages and data files see it. */
public interface Container {
    /** Returns the keys of a map, or null for a list. */
    Object[] boxedKeys();

    Object[] boxedValues();

    /** Returns a new container of this type with these contents. */
    Container rebuilt(Object[] boxedKeys, Object[] boxedValues);
}
