//! The checked program, which both back ends read. Every name in it is resolved, and every
//! conversion is explicit.

mod tree;
mod walk;

pub use crate::compiler::syntax::ast::{BinaryOp, UnaryOp};
pub use crate::compiler::types::{ClassId, Constant, EnumId, FuncType, Type};
pub use tree::*;
pub use walk::Node;

use crate::compiler::api::ApiId;
use crate::compiler::source::{FileId, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GlobalId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FuncId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FieldId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LocalId(pub u32);

/// Lets `program[id]` look each kind of id up in its own list.
macro_rules! index_by_id {
    ($($id:ident => $field:ident: $item:ty),* $(,)?) => {$(
        impl std::ops::Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0 as usize]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$field[id.0 as usize]
            }
        }
    )*};
}

index_by_id! {
    GlobalId => globals: Global,
    FuncId => functions: Function,
    ClassId => classes: Class,
    EnumId => enums: Enum,
    FieldId => fields: Field,
    LocalId => locals: Local,
}

/// A method's name and parameter types. A method and its overrides share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Selector(pub u32);

impl Selector {
    pub const TO_STRING: Selector = Selector(0);
}

#[derive(Debug, Default)]
pub struct Program {
    pub metadata: Metadata,
    /// Each module comes after the ones that it imports, so the script itself is last.
    pub modules: Vec<Module>,
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,
    pub classes: Vec<Class>,
    pub enums: Vec<Enum>,
    pub fields: Vec<Field>,
    pub locals: Vec<Local>,
    /// These run in order at the start of a round, once the per-round globals are zero again.
    pub startup: Vec<Startup>,
    /// This is `None` only when the caller did not ask for a robot.
    pub main: Option<FuncId>,
    /// The handlers are in calling order. One event may have a handler in each module.
    pub handlers: Vec<Handler>,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug, Default)]
pub struct Metadata {
    /// The package is a dotted name, and is `script` unless declared.
    pub package: String,
    /// The version is safe to use in a file name, and is `1.0` unless declared.
    pub version: String,
    pub author: Option<String>,
    pub description: Option<String>,
    pub webpage: Option<String>,
    pub droid: bool,
}

#[derive(Debug)]
pub struct Module {
    pub file: FileId,
    /// The path is spelt as imported (`lib.gun`), and is empty for the script itself.
    pub path: String,
}

/// A top-level variable or a class's `static` field.
#[derive(Debug)]
pub struct Global {
    pub name: String,
    /// As in every declaration, the span covers the name, and its file is the declaring module.
    pub span: Span,
    pub ty: Type,
    pub owner: Option<ClassId>,
    /// A static variable keeps its value for the whole battle.
    pub is_static: bool,
    pub is_final: bool,
    pub is_private: bool,
    /// A `final` with a constant initialiser has this value, even before the initialiser has run.
    pub constant: Option<Constant>,
}

#[derive(Debug)]
pub enum Startup {
    /// A global's initialiser. For a static it runs only until it has once completed.
    Global(GlobalId, Expr),
    Statement(Stmt),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionKind {
    /// A top-level function, or a class's `static` method.
    Plain,
    Method(Selector),
    Constructor,
}

#[derive(Debug)]
pub struct Function {
    pub name: String,
    /// This covers only the name.
    pub span: Span,
    /// This covers the whole declaration.
    pub extent: Span,
    pub kind: FunctionKind,
    pub owner: Option<ClassId>,
    pub is_private: bool,
    pub is_final: bool,
    /// This marks a constructor that the author did not write.
    pub is_implicit: bool,
    /// Methods and constructors also get their class's `this`, before these.
    pub params: Vec<LocalId>,
    pub result: Type,
    /// This is a constructor's `super(...)` or `this(...)`, written or implied. It runs first.
    /// The class's field initialisers run next, unless it was `this(...)`, and then the body.
    pub delegate: Option<(FuncId, Vec<Expr>)>,
    /// An abstract method has no body.
    pub body: Option<Block>,
}

#[derive(Debug)]
pub struct Class {
    pub name: String,
    pub span: Span,
    pub extent: Span,
    pub is_interface: bool,
    pub is_abstract: bool,
    pub is_final: bool,
    pub is_private: bool,
    pub parent: Option<ClassId>,
    /// The class implements these directly. An interface extends them.
    pub interfaces: Vec<ClassId>,
    /// This lists everything that it inherits from, the nearest parent first and interfaces last.
    pub ancestors: Vec<ClassId>,
    /// These are its instance fields, without the inherited ones.
    pub fields: Vec<FieldId>,
    /// These are its own methods, static or not, and its constructors. A class has at least one
    /// constructor.
    pub functions: Vec<FuncId>,
    /// All of its methods, constructors and field initialisers share this variable as `this`.
    pub this: LocalId,
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub span: Span,
    pub ty: Type,
    pub owner: ClassId,
    /// This is its index among the fields of an object, where inherited ones come first.
    pub slot: u32,
    pub is_final: bool,
    pub is_private: bool,
    pub initialiser: Option<Expr>,
}

#[derive(Debug)]
pub struct Enum {
    pub name: String,
    pub span: Span,
    pub extent: Span,
    pub is_private: bool,
    pub constants: Vec<(String, Span)>,
}

#[derive(Debug)]
pub struct Local {
    pub name: String,
    pub span: Span,
    pub ty: Type,
    pub is_final: bool,
    /// A lambda uses it from outside.
    pub is_captured: bool,
    /// Something changes it after its declaration.
    pub is_assigned: bool,
}

impl Local {
    /// Returns whether closures must share the variable through a cell, rather than copy it.
    pub fn is_shared(&self) -> bool {
        self.is_captured && self.is_assigned
    }
}

/// An event handler. Its function takes the event or nothing.
#[derive(Debug)]
pub struct Handler {
    pub event: ApiId,
    pub function: FuncId,
}

/// A rule, which is written `when (condition) body`.
#[derive(Debug)]
pub struct Rule {
    pub span: Span,
    pub condition: Expr,
    pub body: Block,
}

impl Program {
    pub fn is_subclass(&self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || self[class].ancestors.contains(&ancestor)
    }

    /// Spells a type as an author writes it.
    pub fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Class(class) => self[*class].name.clone(),
            Type::Enum(id) => self[*id].name.clone(),
            Type::Host(_) => ty.builtin_name(),
            _ => ty.name_with(&|inner| self.type_name(inner)),
        }
    }
}
