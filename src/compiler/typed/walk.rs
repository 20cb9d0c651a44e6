//! Visits every node of a checked tree.

use super::{
    Block, ClassId, Expr, ExprKind, Function, FunctionKind, Initialiser, Program, Startup, Stmt,
    StmtKind,
};

/// A statement or an expression, for passes that look at all of a tree.
#[derive(Clone, Copy)]
pub enum Node<'a> {
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

impl Program {
    /// Visits every piece of code once.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        self.startup.iter().for_each(|step| step.walk(visit));
        for (id, class) in (0..).map(ClassId).zip(&self.classes) {
            class.statics.iter().for_each(|step| step.walk(visit));
            self.walk_initialisers(id, visit);
        }
        self.functions
            .iter()
            .for_each(|function| function.walk(visit));
        for rule in &self.rules {
            rule.condition.walk(visit);
            rule.body.walk(visit);
        }
    }

    /// Visits the code that runs for each new object of a class, before a constructor's body.
    pub fn walk_initialisers<'a>(
        &'a self,
        class: ClassId,
        visit: &mut dyn FnMut(Node<'a>) -> bool,
    ) {
        for initialiser in &self[class].initialisers {
            match initialiser {
                Initialiser::Field(id) => self[*id]
                    .initialiser
                    .iter()
                    .for_each(|value| value.walk(visit)),
                Initialiser::Block(block) => block.walk(visit),
            }
        }
    }

    /// Visits the code that a call of the function runs directly, initialisers included.
    pub fn walk_call<'a>(
        &'a self,
        function: &'a Function,
        visit: &mut dyn FnMut(Node<'a>) -> bool,
    ) {
        if let (FunctionKind::Constructor, Some(class)) = (function.kind, function.owner) {
            self.walk_initialisers(class, visit);
        }
        function.walk(visit);
    }
}

impl Function {
    /// Visits the arguments of `delegate`, and the body.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        for arg in self.delegate.iter().flat_map(|(_, args)| args) {
            arg.walk(visit);
        }
        self.body.iter().for_each(|body| body.walk(visit));
    }
}

impl Startup {
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(Node<'a>) -> bool) {
        match self {
            Startup::Global(_, value) => value.walk(visit),
            Startup::Statement(statement) => statement.walk(visit),
            Startup::Class(_) => {}
        }
    }
}

impl Block {
    /// Calls `visit` on everything inside, parents first. Returning `false` skips a node's
    /// children.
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
            StmtKind::Expr(expr) | StmtKind::Throw(expr) => expr.walk(visit),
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
            StmtKind::Try {
                body,
                catches,
                finally,
            } => {
                body.walk(visit);
                catches.iter().for_each(|catch| catch.body.walk(visit));
                finally.iter().for_each(|block| block.walk(visit));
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
