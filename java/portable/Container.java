package roboscript.portable;

/** A list or a map, whatever it holds: for printing, messages and data files. */
public interface Container {
    /** Null for a list. */
    Object[] boxedKeys();

    Object[] boxedValues();

    /** A new one of the same type. */
    Container rebuilt(Object[] boxedKeys, Object[] boxedValues);
}
