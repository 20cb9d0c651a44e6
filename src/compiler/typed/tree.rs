//! Checked statements and expressions. Operands are evaluated left to right, as in Java.

use super::{Constant, EnumId, FieldId, FuncId, GlobalId, LocalId, Type};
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOp {
    Plus,
    Negate,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// On doubles, as `Math.pow`.
    Power,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    /// `&`, `|` and `^` also take booleans.
    BitAnd,
    BitOr,
    BitXor,
    And,
    Or,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
}

impl BinaryOp {
    pub fn symbol(self) -> &'static str {
        match self {
            BinaryOp::Add => "+",
            BinaryOp::Subtract => "-",
            BinaryOp::Multiply => "*",
            BinaryOp::Divide => "/",
            BinaryOp::Remainder => "%",
            BinaryOp::Power => "**",
            BinaryOp::ShiftLeft => "<<",
            BinaryOp::ShiftRight => ">>",
            BinaryOp::ShiftRightUnsigned => ">>>",
            BinaryOp::BitAnd => "&",
            BinaryOp::BitOr => "|",
            BinaryOp::BitXor => "^",
            BinaryOp::And => "&&",
            BinaryOp::Or => "||",
            BinaryOp::Equal => "==",
            BinaryOp::NotEqual => "!=",
            BinaryOp::Less => "<",
            BinaryOp::LessEqual => "<=",
            BinaryOp::Greater => ">",
            BinaryOp::GreaterEqual => ">=",
        }
    }
}

/// A statement or an expression, for passes that look at all of a tree.
#[derive(Clone, Copy)]
pub enum Node<'a> {
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

impl Block {
    /// Calls `visit` on everything inside, parents first; returning `false` skips a node's children.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        self.statements
            .iter()
            .for_each(|statement| statement.walk(visit));
    }
}

impl Stmt {
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        if !visit(Node::Stmt(self)) {
            return;
        }
        match &self.kind {
            StmtKind::Let(_, value) | StmtKind::Return(value) => {
                value.iter().for_each(|value| value.walk(visit))
            }
            StmtKind::Expr(expr) => expr.walk(visit),
            StmtKind::Block(block) => block.walk(visit),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                condition.walk(visit);
                then.walk(visit);
                otherwise.iter().for_each(|block| block.walk(visit));
            }
            StmtKind::While {
                condition: head,
                body,
            }
            | StmtKind::DoWhile {
                condition: head,
                body,
            }
            | StmtKind::ForEach {
                iterable: head,
                body,
                ..
            } => {
                head.walk(visit);
                body.walk(visit);
            }
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => {
                init.iter().for_each(|statement| statement.walk(visit));
                condition
                    .iter()
                    .chain(update)
                    .for_each(|expr| expr.walk(visit));
                body.walk(visit);
            }
            StmtKind::Switch { value, cases } => {
                value.walk(visit);
                for case in cases {
                    case.labels.iter().for_each(|label| label.walk(visit));
                    case.body.walk(visit);
                }
            }
            StmtKind::Labeled(_, statement) => statement.walk(visit),
            StmtKind::Break(_) | StmtKind::Continue(_) => {}
        }
    }
}

impl Expr {
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        if !visit(Node::Expr(self)) {
            return;
        }
        match &self.kind {
            ExprKind::Literal
            | ExprKind::Null
            | ExprKind::Local(_)
            | ExprKind::Global(_)
            | ExprKind::EnumConstant(..)
            | ExprKind::FunctionValue(_)
            | ExprKind::Error => {}
            ExprKind::Field(value, _)
            | ExprKind::Unary(_, value)
            | ExprKind::Convert { value, .. }
            | ExprKind::InstanceOf(value, _)
            | ExprKind::Step { target: value, .. } => value.walk(visit),
            ExprKind::Index(left, right)
            | ExprKind::Binary(_, left, right)
            | ExprKind::Assign(left, right)
            | ExprKind::Compound {
                target: left,
                value: right,
                ..
            } => {
                left.walk(visit);
                right.walk(visit);
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                [condition, then, otherwise]
                    .into_iter()
                    .for_each(|part| part.walk(visit));
            }
            ExprKind::Invoke(callee, args) => {
                callee.walk(visit);
                args.iter().for_each(|arg| arg.walk(visit));
            }
            ExprKind::Concat(parts)
            | ExprKind::Call { args: parts, .. }
            | ExprKind::Api(_, parts)
            | ExprKind::New(_, parts)
            | ExprKind::NewArray(parts)
            | ExprKind::ArrayLiteral(parts) => parts.iter().for_each(|part| part.walk(visit)),
            ExprKind::Lambda(lambda) => lambda.body.walk(visit),
        }
    }
}
