package roboscript.portable;

import java.lang.reflect.Array;
import java.util.Arrays;

/** Works on a range of any array. Java's own errors for a bad range vary, and leave out its ends. */
public final class Ranges {
    private Ranges() {}

    public static void copy(Object source, int sourceStart, Object target, int targetStart, int count) {
        check(source, sourceStart, (long) sourceStart + count);
        check(target, targetStart, (long) targetStart + count);
        System.arraycopy(source, sourceStart, target, targetStart, count);
    }

    /** The copy may reach past the end, as in Java. */
    @SuppressWarnings("unchecked")
    public static <T> T copyOf(T array, int start, int end) {
        int copiedEnd = Math.min(end, Array.getLength(array));
        check(array, start, copiedEnd);
        Object copy = Array.newInstance(array.getClass().getComponentType(), end - start);
        System.arraycopy(array, start, copy, 0, copiedEnd - start);
        return (T) copy;
    }

    public static void fill(Object array, int start, int end, Object value) {
        check(array, start, end);
        if (array instanceof Object[]) {
            Arrays.fill((Object[]) array, start, end, value);
        } else if (start < end) {
            Array.set(array, start, value);
            for (int done = 1; done < end - start; done += Math.min(done, end - start - done)) {
                System.arraycopy(array, start, array, start + done, Math.min(done, end - start - done));
            }
        }
    }

    /** Boxes have the same order as their values, so one sort serves every type. */
    public static void sort(Object array, int start, int end) {
        check(array, start, end);
        Object[] items = new Object[end - start];
        Arrays.setAll(items, i -> Array.get(array, start + i));
        Arrays.sort(items);
        for (int i = 0; i < items.length; i++) {
            Array.set(array, start + i, items[i]);
        }
    }

    public static int search(boolean[] sorted, boolean item) {
        Boolean[] boxes = new Boolean[sorted.length];
        Arrays.setAll(boxes, i -> sorted[i]);
        return Arrays.binarySearch(boxes, item);
    }

    private static void check(Object array, long start, long end) {
        int length = Array.getLength(array);
        if (start < 0 || start > end || end > length) {
            String sequence = ${Sequence.Array};
            throw new ArrayIndexOutOfBoundsException(${Fault.RangeOutside(start, end, sequence, length)});
        }
    }
}
