//! Values known before a script runs.

use super::Type;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub enum Constant {
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    /// The text is UTF-16, which need not be well formed.
    String(Arc<[u16]>),
}

impl Constant {
    pub fn ty(&self) -> Type {
        match self {
            Constant::Boolean(_) => Type::Boolean,
            Constant::Char(_) => Type::Char,
            Constant::Int(_) => Type::Int,
            Constant::Long(_) => Type::Long,
            Constant::Float(_) => Type::Float,
            Constant::Double(_) => Type::Double,
            Constant::String(_) => Type::String,
        }
    }
}
