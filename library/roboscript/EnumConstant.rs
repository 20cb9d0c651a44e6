package roboscript;

/** The parent of every enum that has members of its own. */
abstract class EnumConstant implements Comparable<Object> {
    private final String constantName;
    private final int constantOrdinal;

    EnumConstant(String name, int ordinal) {
        constantName = name;
        constantOrdinal = ordinal;
    }

    public final String name() {
        return constantName;
    }

    public final int ordinal() {
        return constantOrdinal;
    }

    public final int compareTo(Object other) {
        return constantOrdinal - ((EnumConstant) other).constantOrdinal;
    }

    public String toString() {
        return constantName;
    }

    /** Does the work of each enum's `valueOf`. */
    static EnumConstant constantNamed(EnumConstant[] constants, String name) {
        for (EnumConstant constant : constants) {
            if (constant.constantName.equals(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("No enum constant " + name);
    }
}
