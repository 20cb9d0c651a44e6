package roboscript;

/** The methods of `List` that Java 8, and so the portable form, lacks. */
final class ListMethods {
    public static <E> E getFirst(List<E> list) {
        return list.get(endIndex(list, true));
    }

    public static <E> E getLast(List<E> list) {
        return list.get(endIndex(list, false));
    }

    public static <E> E removeFirst(List<E> list) {
        return list.remove(endIndex(list, true));
    }

    public static <E> E removeLast(List<E> list) {
        return list.remove(endIndex(list, false));
    }

    public static <E> void addFirst(List<E> list, E item) {
        list.add(0, item);
    }

    public static <E> void addLast(List<E> list, E item) {
        list.add(item);
    }

    private static int endIndex(List<?> list, boolean isFirst) {
        if (list.isEmpty()) {
            throw new NoSuchElementException();
        }
        return isFirst ? 0 : list.size() - 1;
    }
}
