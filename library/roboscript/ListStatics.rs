package roboscript;

/** The members of `List` that Java 8, and so the portable form, lacks. */
final class ListStatics {
    /** A list of these elements, which cannot be changed and cannot hold `null`. */
    public static <E> List<E> of(E... items) {
        return copyOf(new ArrayView<E>(items));
    }

    public static <E> List<E> copyOf(Collection<? extends E> items) {
        List<E> copy = new ArrayView<E>(items.toArray());
        if (copy.contains(null)) {
            throw new NullPointerException("this list cannot hold null");
        }
        return new ReadOnly.ListView<E>(copy);
    }
}
