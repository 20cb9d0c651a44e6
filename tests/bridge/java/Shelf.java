/** Stands for any way that two robots might find to share an object. The test puts it on the boot class path. */
public class Shelf {
    private static Object held;

    public static synchronized Object swap(Object replacement) {
        Object earlier = held;
        held = replacement;
        return earlier;
    }
}
