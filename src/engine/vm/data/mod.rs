//! Values as bytes, for messages and data files. `docs/formats.md` has the format.

mod read;
mod write;

pub(super) use read::decode;
pub(super) use write::encode;

use crate::engine::bytecode::TypeId;

const VERSION: u8 = 1;
const NULL: u8 = 0;
const PRIMITIVES: [(u8, TypeId, usize); 6] = [
    (b'Z', TypeId::BOOLEAN, 1),
    (b'C', TypeId::CHAR, 2),
    (b'I', TypeId::INT, 4),
    (b'J', TypeId::LONG, 8),
    (b'F', TypeId::FLOAT, 4),
    (b'D', TypeId::DOUBLE, 8),
];

/// The tag, type and size in bytes of a primitive.
fn primitive(is_wanted: impl Fn(u8, TypeId) -> bool) -> Option<(u8, TypeId, usize)> {
    PRIMITIVES
        .into_iter()
        .find(|&(tag, ty, _)| is_wanted(tag, ty))
}
