//! Checked statements and expressions. Operands are evaluated left to right, as in Java.

use super::{BinaryOp, Constant, EnumId, FieldId, FuncId, GlobalId, LocalId, Type, UnaryOp};
use crate::compiler::api::ApiId;
use crate::compiler::source::Span;

#[derive(Debug, Default)]
pub struct Block {
    pub statements: Vec<Stmt>,
    pub span: Span,
}

#[derive(Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    pub span: Span,
}

/// Every statement is reachable by Java's rules, and only a `void` function can run off its end.
#[derive(Debug)]
pub enum StmtKind {
    /// Declares a fresh variable each time it runs; zero without a value. The value cannot name it.
    Let(LocalId, Option<Expr>),
    Expr(Expr),
    Block(Block),
    /// `else if` is an `otherwise` block that holds one `If` with the same span.
    If {
        condition: Expr,
        then: Block,
        otherwise: Option<Block>,
    },
    While {
        condition: Expr,
        body: Block,
    },
    DoWhile {
        body: Block,
        condition: Expr,
    },
    /// Variables declared in `init` are shared by all passes.
    For {
        init: Vec<Stmt>,
        condition: Option<Expr>,
        update: Vec<Expr>,
        body: Block,
    },
    /// Over an array, a string, a list, or a map's keys. Each element is converted to the type of
    /// `variable`, fresh on each pass, as `Convert` would. A list is walked by index, and it is a
    /// run-time error if its size has changed when the next pass starts. Maps give a copy of their keys.
    ForEach {
        variable: LocalId,
        iterable: Expr,
        body: Block,
    },
    /// On `int`, `string` or an enum; null is a run-time error. Cases fall through.
    Switch {
        value: Expr,
        cases: Vec<Case>,
    },
    Labeled(String, Box<Stmt>),
    Break(Option<String>),
    Continue(Option<String>),
    Return(Option<Expr>),
}

#[derive(Debug)]
pub struct Case {
    /// Distinct, and of the switch's type: each has a `constant` or is an `EnumConstant`.
    pub labels: Vec<Expr>,
    pub is_default: bool,
    /// A scope of its own.
    pub body: Block,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    /// The value, when it is known and evaluating has no effect. A back end may use it instead.
    pub constant: Option<Constant>,
}

#[derive(Debug)]
pub enum ExprKind {
    /// The value is in `constant`.
    Literal,
    /// Has the type it was converted to.
    Null,
    /// Also `this`.
    Local(LocalId),
    Global(GlobalId),
    Field(Box<Expr>, FieldId),
    EnumConstant(EnumId, u32),
    /// Of an array, list or string by `int`, or of a map by key (as `get`; as `put` when assigned).
    Index(Box<Expr>, Box<Expr>),
    /// The operand has the result's type. `Negate` also takes a `vec`.
    Unary(UnaryOp, Box<Expr>),
    /// Both operands have one type, but for a shift (the count is an `int`), `vec * double`,
    /// `double * vec` and `vec / double`. `==` compares strings, `vec`, `rect`, colours, bullets
    /// and such values inside an `Object` by content, and everything else by identity.
    Binary(BinaryOp, Box<Expr>, Box<Expr>),
    /// Joins the text of values of any type, each turned into text before the next is evaluated.
    /// Numbers print as in Java 19 and later. An array or list prints as `[1, 2]`, a map as
    /// `{a=1}`, a `vec` as `(1.0, 2.0)`, a `rect` as `(0.0, 0.0, 8.0, 6.0)`, a colour as `#rrggbb`
    /// (`#rrggbbaa` unless opaque), an enum as its constant, a function as `func`, and an object as
    /// its `toString()` or else its class's name; a host object as the name of its declared type.
    Concat(Vec<Expr>),
    Conditional(Box<Expr>, Box<Expr>, Box<Expr>),
    /// To this expression's type: between numbers as a Java cast; up or down (checked) among classes
    /// and among host types; into an `Object`, or out of one (checked: the exact type, or an ancestor).
    Convert {
        value: Box<Expr>,
        is_written: bool,
    },
    InstanceOf(Box<Expr>, Type),
    /// The target is a `Local`, `Global`, `Field` or `Index`, here and in `Compound` and `Step`.
    Assign(Box<Expr>, Box<Expr>),
    /// Reads the target, converts it to `operation`, applies `op` with `value` and converts back.
    /// When `operation` is `string`, this is `+=` and `value` may have any type.
    Compound {
        op: BinaryOp,
        operation: Type,
        target: Box<Expr>,
        value: Box<Expr>,
    },
    /// `++` or `--`, on any numeric type.
    Step {
        target: Box<Expr>,
        is_increment: bool,
        is_prefix: bool,
    },
    /// For a method the object is the first argument, and null is an error once all are evaluated.
    Call {
        function: FuncId,
        dispatch: Dispatch,
        args: Vec<Expr>,
    },
    /// Calls a function value.
    Invoke(Box<Expr>, Vec<Expr>),
    /// Any entry of the API table but a handler; a constant has its `constant` set. A member's object
    /// is the first argument. Variadic arguments come as one `ArrayLiteral`.
    Api(ApiId, Vec<Expr>),
    /// Makes an object and calls this constructor.
    New(FuncId, Vec<Expr>),
    /// The sizes of the leading dimensions.
    NewArray(Vec<Expr>),
    /// Of an array or, for `List.of`, a list.
    ArrayLiteral(Vec<Expr>),
    Lambda(Box<Lambda>),
    /// A `Plain` function as a value, of exactly its own type. Functions compare only with null.
    FunctionValue(FuncId),
    /// Only in a program with errors.
    Error,
}

#[derive(Debug)]
pub struct Lambda {
    pub params: Vec<LocalId>,
    /// The outer variables that it, or a lambda inside it, uses; `this` among them.
    pub captures: Vec<LocalId>,
    /// An expression body is one `Return` (or, when `void`, one `Expr`) with the block's own span.
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dispatch {
    /// Nothing overrides the function.
    Direct,
    /// By the function's selector: the nearest method in the object's class or its parents.
    Virtual,
    /// `super.method(...)`
    Super,
}
