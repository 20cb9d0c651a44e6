package ${package};

/** The tags and limits of the format in which values are saved and sent. */
final class Encoding {
    static final byte VERSION = ${VERSION};
    /** A value with a `byte` or a `short` in it has this version. */
    static final byte NARROW_VERSION = ${NARROW_VERSION};
    static final int MAX_DEPTH = ${VALUE_DEPTH};
    static final int MAX_BYTES = ${DATA_BYTES};

    // One of these tags comes before each value.
    ${TAG_DECLARATIONS}

    private Encoding() {}
}
