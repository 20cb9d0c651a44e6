package roboscript;

/** What `Arrays` and `Collections` share. A `null` comparator means natural order. */
final class Lists {
    static <T> int compare(Comparator<? super T> order, T a, T b) {
        return order == null ? Builtins.compare(a, b) : order.compare(a, b);
    }

    static <T> int binarySearch(List<T> list, T key, Comparator<? super T> order) {
        int first = 0;
        int last = list.size() - 1;
        while (first <= last) {
            int middle = first + (last - first) / 2;
            int side = compare(order, list.get(middle), key);
            if (side == 0) {
                return middle;
            }
            first = side < 0 ? middle + 1 : first;
            last = side < 0 ? last : middle - 1;
        }
        return -1 - first;
    }
}
