//! The checked program: every name resolved, every conversion explicit. Both back ends read it.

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
    /// Each after the ones it imports, so the script itself is last.
    pub modules: Vec<Module>,
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,
    pub classes: Vec<Class>,
    pub enums: Vec<Enum>,
    pub fields: Vec<Field>,
    pub locals: Vec<Local>,
    /// What runs at the start of a round, in order, once the per-round globals are zero again.
    pub startup: Vec<Startup>,
    /// Absent only when the caller did not ask for a robot.
    pub main: Option<FuncId>,
    /// In calling order: one event may have a handler in each module.
    pub handlers: Vec<Handler>,
    pub rules: Vec<Rule>,
}

#[derive(Clone, Debug, Default)]
pub struct Metadata {
    /// Dotted; `script` unless declared.
    pub package: String,
    /// Safe in a file name; `1.0` unless declared.
    pub version: String,
    pub author: Option<String>,
    pub description: Option<String>,
    pub webpage: Option<String>,
    pub droid: bool,
}

#[derive(Debug)]
pub struct Module {
    pub file: FileId,
    /// As imported (`lib.gun`); empty for the script itself.
    pub path: String,
}

/// A top-level variable or a class's `static` field.
#[derive(Debug)]
pub struct Global {
    pub name: String,
    /// Of the name. Its file is the declaring module, here and in every declaration.
    pub span: Span,
    pub ty: Type,
    pub owner: Option<ClassId>,
    /// Lasts the battle.
    pub is_static: bool,
    pub is_final: bool,
    pub is_private: bool,
    /// Set for a `final` with a constant initialiser, which has this value even before it has run.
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
    /// Of the name.
    pub span: Span,
    /// Of the whole declaration.
    pub extent: Span,
    pub kind: FunctionKind,
    pub owner: Option<ClassId>,
    pub is_private: bool,
    pub is_final: bool,
    /// A constructor that the author did not write.
    pub is_implicit: bool,
    /// Methods and constructors also get their class's `this`, before these.
    pub params: Vec<LocalId>,
    pub result: Type,
    /// A constructor's `super(...)` or `this(...)`, written or implied. It runs first; then, unless
    /// it was `this(...)`, the class's field initialisers; then the body.
    pub delegate: Option<(FuncId, Vec<Expr>)>,
    /// Absent for an abstract method.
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
    /// Those it implements directly or, for an interface, extends.
    pub interfaces: Vec<ClassId>,
    /// Every class and interface that it inherits from, nearest parent first, interfaces last.
    pub ancestors: Vec<ClassId>,
    /// Its own instance fields.
    pub fields: Vec<FieldId>,
    /// Its own methods, static or not, and constructors. A class has at least one constructor.
    pub functions: Vec<FuncId>,
    /// The variable `this` in all of its methods, constructors and field initialisers.
    pub this: LocalId,
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub span: Span,
    pub ty: Type,
    pub owner: ClassId,
    /// Its place among the fields of an object, inherited ones first.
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
    /// Whether closures must share it through a cell, rather than copy it.
    pub fn is_shared(&self) -> bool {
        self.is_captured && self.is_assigned
    }
}

/// The function takes the event, or nothing.
#[derive(Debug)]
pub struct Handler {
    pub event: ApiId,
    pub function: FuncId,
}

/// `when (condition) body`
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

    /// A type as an author writes it.
    pub fn type_name(&self, ty: &Type) -> String {
        match ty {
            Type::Class(class) => self[*class].name.clone(),
            Type::Enum(id) => self[*id].name.clone(),
            Type::Host(_) => ty.builtin_name(),
            _ => ty.name_with(&|inner| self.type_name(inner)),
        }
    }
}
