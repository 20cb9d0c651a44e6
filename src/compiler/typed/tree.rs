//! Checked statements and expressions. Operands are evaluated left to right, as in Java.

use super::{
    BinaryOp, ClassId, Constant, EnumId, FieldId, FuncId, GlobalId, LocalId, Type, UnaryOp,
};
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
    /// Declares a fresh variable each time it runs, which is zero if there is no value. The value
    /// cannot refer to the variable.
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
    /// Loops over an array, a string, a list, or a copy of a map's keys.
    /// Each element is converted to the type of `variable`, as `Convert` would, and the variable is
    /// fresh on each pass.
    /// A list is walked by index, and it is a run-time error if its size has changed when the next
    /// pass starts.
    ForEach {
        variable: LocalId,
        iterable: Expr,
        body: Block,
    },
    /// The value is an `int`, a `string` or an enum, and null is a run-time error. Cases fall
    /// through.
    Switch {
        value: Expr,
        cases: Vec<Case>,
    },
    Labeled(String, Box<Stmt>),
    Break(Option<String>),
    Continue(Option<String>),
    Return(Option<Expr>),
    /// Runs as in Java, but no `catch` takes a limit or one of Robocode's unwinding errors, and no
    /// `finally` can cancel one. A fault is caught as the class that `Fault::exception` names, so a
    /// program with a `try` should have the classes of `fault::Exception::ALL`.
    Try {
        body: Block,
        catches: Vec<Catch>,
        finally: Option<Block>,
    },
    /// The value's class descends from the one whose `jdk_name` is `java.lang.Throwable`. That
    /// class keeps its message in a field named `message`, and is valid with all others zero.
    Throw(Expr),
}

#[derive(Debug)]
pub struct Catch {
    /// There are several for `catch (A | B e)`. The variable's type is an ancestor of them all.
    pub classes: Vec<ClassId>,
    pub variable: LocalId,
    pub body: Block,
}

#[derive(Debug)]
pub struct Case {
    /// The labels are distinct and have the switch's type. Each has a `constant` or is an
    /// `EnumConstant`.
    pub labels: Vec<Expr>,
    pub is_default: bool,
    /// The body is a scope of its own.
    pub body: Block,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub span: Span,
    /// This is set when the value is known and evaluating it has no effect. A back end may use it
    /// in place of the expression. The value of a `byte` or a `short` is a `Constant::Int`.
    pub constant: Option<Constant>,
}

#[derive(Debug)]
pub enum ExprKind {
    /// The value is in `constant`.
    Literal,
    /// A `null` has the type that it was converted to.
    Null,
    /// `this` is a local variable too.
    Local(LocalId),
    Global(GlobalId),
    Field(Box<Expr>, FieldId),
    EnumConstant(EnumId, u32),
    /// Indexes an array, list or string by `int`, or a map by key. On a map it acts as `get`, or as
    /// `put` when it is assigned to.
    Index(Box<Expr>, Box<Expr>),
    /// The operand has the result's type. `Negate` also takes a `vec`. Here and in `Binary`, a
    /// `byte`, `short` or `char` operand has been converted to `int`.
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
    /// Converts to this expression's type. Numbers convert as in a Java cast. Classes and host
    /// types convert up, or down with a check.
    /// Any value converts into an `Object`, or out of one with a check for the exact type or an
    /// ancestor. A box converts only to its own primitive type, and null is then an error.
    /// An array converts as its elements do, if those can be null. Stores into it are then checked.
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
    /// Applies `++` or `--` to any numeric type.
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
    /// Uses any entry of the API table but a handler. A constant has its `constant` set.
    /// A member's object is the first argument. Variadic arguments come as one `ArrayLiteral`.
    Api(ApiId, Vec<Expr>),
    /// Makes an object and calls this constructor.
    New(FuncId, Vec<Expr>),
    /// Makes an array, given the sizes of its leading dimensions.
    NewArray(Vec<Expr>),
    /// Makes an array from its elements or, for `List.of`, a list.
    ArrayLiteral(Vec<Expr>),
    Lambda(Box<Lambda>),
    /// Makes a value of exactly its own type from a `Plain` function. Functions compare only with
    /// null.
    FunctionValue(FuncId),
    /// This occurs only in a program with errors.
    Error,
}

#[derive(Debug)]
pub struct Lambda {
    pub params: Vec<LocalId>,
    /// These are the outer variables that it, or a lambda inside it, uses. `this` may be one of
    /// them.
    pub captures: Vec<LocalId>,
    /// An expression body is one `Return` (or, when `void`, one `Expr`) with the block's own span.
    pub body: Block,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dispatch {
    /// Nothing overrides the function.
    Direct,
    /// The call goes to the nearest method with the same selector in the object's class or its
    /// ancestors, or else to the most specific one with a body in an interface.
    Virtual,
    /// The call is written `super.method(...)`, or `Interface.super.method(...)`.
    Super,
}
