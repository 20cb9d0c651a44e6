package roboscript.tools;

import java.lang.reflect.Field;

/** Reaches the private fields of Robocode's engine, for what its control API does not offer. */
final class Internals {
    private Internals() {}

    /** Finds a field of the object's class, or of a class that it extends. */
    static Field field(Object owner, String name) throws NoSuchFieldException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(name);
    }

    static Object read(Object owner, String name) throws ReflectiveOperationException {
        return field(owner, name).get(owner);
    }
}
