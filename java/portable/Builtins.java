package roboscript.portable;

/** What a script can do with an `Object` of any type. */
public final class Builtins {
    private Builtins() {}

    /** Implements a script's `==`, which compares values by content and calls no class's `equals`. */
    public static boolean same(Object a, Object b) {
        if (a == b || a == null) {
            return a == b;
        }
        // Of the helpers' classes, only vectors and rectangles have an `equals` of their own.
        boolean isValue = a instanceof Number || a instanceof String || a instanceof Boolean || a instanceof Character
                || a instanceof java.awt.Color || a instanceof robocode.Bullet
                || a.getClass().getName().startsWith("roboscript.portable.");
        return isValue && a.equals(b);
    }

    @SuppressWarnings("unchecked")
    public static int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }

    public static boolean isComparable(Object value) {
        return value instanceof Comparable;
    }

    public static boolean isNumber(Object value) {
        return value instanceof Number;
    }

    public static int intValue(Object number) {
        return ((Number) number).intValue();
    }

    public static long longValue(Object number) {
        return ((Number) number).longValue();
    }

    public static double doubleValue(Object number) {
        return ((Number) number).doubleValue();
    }

    public static Object shallowCopy(Object object) {
        return object instanceof ScriptObject
                ? ((ScriptObject) object).shallowCopy()
                : java.util.Objects.requireNonNull(object);
    }

    public static String className(Object value) {
        return value instanceof ScriptObject
                ? ((ScriptObject) value).scriptClassName()
                : ScriptError.typeName(value.getClass().getName());
    }

    public static String qualifiedName(Object value) {
        String name = value.getClass().getName();
        return name.startsWith("java.") || name.startsWith("robocode.") ? name : className(value);
    }

    public static boolean isSameClass(Object a, Object b) {
        return a.getClass() == b.getClass();
    }
}
