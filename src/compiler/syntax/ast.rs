//! The syntax tree: a script as written.

pub use super::operators::{BinaryOp, UnaryOp};
use crate::compiler::source::Span;

#[derive(Clone, Debug, Default)]
pub struct Name {
    /// The text is empty where a name is missing.
    pub text: String,
    pub span: Span,
}

/// Names joined by dots.
#[derive(Clone, Debug)]
pub struct Path {
    pub parts: Vec<Name>,
    pub span: Span,
}

impl Path {
    pub fn joined(&self, separator: &str) -> String {
        self.parts
            .iter()
            .map(|part| part.text.as_str())
            .collect::<Vec<&str>>()
            .join(separator)
    }
}

#[derive(Debug, Default)]
pub struct File {
    pub package: Option<Path>,
    pub annotations: Vec<Annotation>,
    pub imports: Vec<Path>,
    pub items: Vec<Item>,
}

#[derive(Debug)]
pub struct Annotation {
    pub name: Name,
    pub args: Vec<Expr>,
    pub span: Span,
}

#[derive(Debug)]
pub enum Item {
    Variables(Variables),
    Function(Function),
    Class(Class),
    Enum(Enum),
    Rule {
        condition: Expr,
        body: Box<Stmt>,
        span: Span,
    },
    Statement(Stmt),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers {
    pub is_private: bool,
    pub is_static: bool,
    pub is_final: bool,
    pub is_abstract: bool,
    /// The function is marked `@Override`.
    pub is_override: bool,
}

#[derive(Debug)]
pub struct Variables {
    pub modifiers: Modifiers,
    pub declarators: Vec<Declarator>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Declarator {
    /// The type includes any `[]` that follow the name.
    pub ty: TypeName,
    pub name: Name,
    pub value: Option<Expr>,
}

#[derive(Debug)]
pub struct Function {
    pub modifiers: Modifiers,
    /// A constructor has no result type.
    pub result: Option<TypeName>,
    pub name: Name,
    pub params: Vec<Param>,
    pub body: Option<Block>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Param {
    pub is_final: bool,
    /// Only a lambda's parameter may lack a type.
    pub ty: Option<TypeName>,
    pub name: Name,
}

#[derive(Debug)]
pub struct Class {
    pub modifiers: Modifiers,
    pub is_interface: bool,
    pub name: Name,
    pub extends: Vec<TypeName>,
    pub implements: Vec<TypeName>,
    pub fields: Vec<Variables>,
    pub functions: Vec<Function>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Enum {
    pub modifiers: Modifiers,
    pub name: Name,
    pub constants: Vec<Name>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct TypeName {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    /// The arguments are `Some` and empty for `<>`.
    Named(Path, Option<Vec<TypeName>>),
    Array(Box<TypeName>),
    Func(Vec<TypeName>, Option<Box<TypeName>>),
    Error,
}

impl TypeName {
    /// Returns the type's name if the whole type is one word.
    pub fn word(&self) -> Option<&Name> {
        match &self.kind {
            TypeKind::Named(path, None) if path.parts.len() == 1 => path.parts.first(),
            _ => None,
        }
    }

    pub fn is_var(&self) -> bool {
        self.word().is_some_and(|name| name.text == "var")
    }
}

#[derive(Debug)]
pub struct Block {
    pub statements: Vec<Stmt>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum StmtKind {
    Variables(Variables),
    Expr(Expr),
    Block(Block),
    If {
        condition: Expr,
        then: Box<Stmt>,
        otherwise: Option<Box<Stmt>>,
    },
    While {
        condition: Expr,
        body: Box<Stmt>,
    },
    DoWhile {
        body: Box<Stmt>,
        condition: Expr,
    },
    For {
        init: Vec<Stmt>,
        condition: Option<Expr>,
        update: Vec<Expr>,
        body: Box<Stmt>,
    },
    ForEach {
        variable: Param,
        iterable: Expr,
        body: Box<Stmt>,
    },
    Switch {
        value: Expr,
        cases: Vec<Case>,
    },
    Labeled(Name, Box<Stmt>),
    Break(Option<Name>),
    Continue(Option<Name>),
    Return(Option<Expr>),
    Empty,
    Error,
}

#[derive(Debug)]
pub struct Case {
    /// A `default` case has no labels.
    pub labels: Vec<Expr>,
    /// A case that is written with `->` does not fall through.
    pub is_arrow: bool,
    pub body: Block,
    /// This covers only the label.
    pub span: Span,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    This,
    Super,
    Parenthesised(Box<Expr>),
    Member(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Call(Box<Expr>, Vec<Expr>),
    Unary(UnaryOp, Box<Expr>),
    Step {
        target: Box<Expr>,
        is_increment: bool,
        is_prefix: bool,
    },
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// A compound assignment such as `+=` has an operator.
    Assign(Option<BinaryOp>, Box<Expr>, Box<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    Cast(TypeName, Box<Expr>),
    InstanceOf(Box<Expr>, TypeName),
    New(TypeName, Vec<Expr>),
    /// `ty` is the type of the whole array. There are sizes or a literal, never both.
    NewArray {
        ty: TypeName,
        sizes: Vec<Expr>,
        literal: Option<Box<Expr>>,
    },
    ArrayLiteral(Vec<Expr>),
    Lambda(Vec<Param>, LambdaBody),
    Error,
}

#[derive(Debug)]
pub enum LambdaBody {
    Expr(Box<Expr>),
    Block(Block),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Null,
    Boolean(bool),
    Char(u16),
    /// The value may be one past `i32::MAX`, which only a minus sign makes valid.
    Int(i64),
    /// The value may be one past `i64::MAX`, for the same reason.
    Long(i128),
    Float(f32),
    Double(f64),
    /// The number has no suffix, so its use decides the type. Both values are rounded straight from
    /// the digits.
    Decimal(f64, f32),
    String(Vec<u16>),
}
