package roboscript.portable;

import java.util.Arrays;

/** Operations on values that a script has and Java lacks. */
public final class Values {
    private Values() {}

    /** Drops a result that Java does not let a statement drop. */
    public static void ignore(Object result) {}

    /** Sets the null elements of an array, or of the arrays in it, to their type's zero. */
    public static <T> T[] zeroFilled(T[] array, Object zero) {
        Object[] items = array;
        for (int i = 0; i < items.length; i++) {
            if (items[i] instanceof Object[]) {
                zeroFilled((Object[]) items[i], zero);
            } else if (items[i] == null && array.getClass().getComponentType() == zero.getClass()) {
                items[i] = zero;
            }
        }
        return array;
    }

    public static <T> T constant(T[] constants, String name) {
        for (T constant : constants) {
            if (constant.toString().equals(name)) {
                return constant;
            }
        }
        String type = constants.getClass().getComponentType().getSimpleName();
        throw new IllegalArgumentException(${Fault.UnknownEnumConstant(type, Excerpts.quoted(name))});
    }

    /** Java has no order for an array of booleans. */
    public static void sort(boolean[] items, int count) {
        int falses = 0;
        for (int i = 0; i < count; i++) {
            falses += items[i] ? 0 : 1;
        }
        Arrays.fill(items, 0, falses, false);
        Arrays.fill(items, falses, count, true);
    }

    public static void sort(boolean[] items) {
        sort(items, items.length);
    }
}
