//! What each name in a program means, for an editor. Declarations are in the `Program` itself.

use crate::compiler::api::{ApiId, HostTypeId};
use crate::compiler::source::{FileId, Span};
use crate::compiler::typed::{ClassId, EnumId, FieldId, FuncId, GlobalId, LocalId, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Local(LocalId),
    Global(GlobalId),
    Field(FieldId),
    Function(FuncId),
    Class(ClassId),
    Enum(EnumId),
    EnumConstant(EnumId, u32),
    Module(FileId),
    Api(ApiId),
    HostType(HostTypeId),
}

/// What stands before a dot.
#[derive(Clone, Debug, PartialEq)]
pub enum Qualifier {
    Value(Type),
    /// A class or an enum, for its static members.
    Type(Type),
    Module(FileId),
    /// A static owner in the API table, such as `Math`.
    Builtins(&'static str),
    /// `out` or `System.out`.
    Console,
    /// `this` outside a class: the file's own names and the robot's methods.
    Robot,
}

/// The checker fills this in for `Purpose::Editor`, as far as it can even when there are errors.
#[derive(Debug, Default)]
pub struct Index {
    /// This lists each use of a name. A call that fits no overload refers to the first one.
    /// `new Wave()` refers both to the class and, with the span of `new`, to the constructor.
    pub references: Vec<(Span, Symbol)>,
    /// This lists the name after each dot. If none is typed yet, the span is empty and follows the
    /// dot.
    pub members: Vec<(Span, Qualifier)>,
    /// This lists where each local variable and parameter can be used.
    pub scopes: Vec<(Span, LocalId)>,
    /// This lists the last name of each `import`, by which its file refers to the module.
    pub imports: Vec<(Span, FileId)>,
}
