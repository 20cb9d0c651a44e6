//! The tags, magic bytes and versions of saved and sent values. `docs/formats.md` has the format.
//!
//! The engine uses these directly, and the Java helpers get them through placeholders. Stored
//! files depend on every number here, so none may change its meaning.

/// The first byte of an encoded value.
pub const VERSION: u8 = 1;

/// The first byte of a value that holds a `byte` or a `short`, which version 1 has no tags for.
pub const NARROW_VERSION: u8 = 2;
/// The first bytes of a file that `writeData` wrote.
pub const FILE_MAGIC: [u8; 3] = *b"RSD";
/// The byte that follows `FILE_MAGIC`.
pub const FILE_VERSION: u8 = 1;
/// The first bytes of a team message that travels as an encoded value.
pub const MESSAGE_MAGIC: [u8; 3] = *b"RSM";

/// The byte before each value, which says what follows.
pub mod tag {
    macro_rules! tags {
        ($($name:ident = $byte:literal,)*) => {
            $(pub const $name: u8 = $byte;)*

            /// Each tag with its name.
            pub const ALL: &[(&str, u8)] = &[$((stringify!($name), $name)),*];
        };
    }

    tags! {
        NULL = 0,
        BOOLEAN = b'Z',
        CHAR = b'C',
        BYTE = b'B',
        SHORT = b'H',
        INT = b'I',
        LONG = b'J',
        FLOAT = b'F',
        DOUBLE = b'D',
        STRING = b'S',
        VEC = b'V',
        RECT = b'R',
        COLOR = b'K',
        ENUM = b'E',
        ARRAY = b'[',
        LIST = b'L',
        MAP = b'M',
        OBJECT = b'O',
    }
}
