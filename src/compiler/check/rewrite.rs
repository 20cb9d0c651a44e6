//! Visits every node of a checked tree in order to change it.

use crate::compiler::typed::*;

/// Children are visited before their parent.
pub(super) trait Rewriter {
    fn expression(&mut self, _expr: &mut Expr) {}

    fn statement(&mut self, _statement: &mut Stmt) {}

    /// Returns whether to visit the expressions of a statement, and the lambdas in them.
    fn enters_expressions(&self) -> bool {
        true
    }
}

/// Changes the value of each `return` that is not in a lambda.
pub(super) struct Returns<F>(pub F);

impl<F: FnMut(Expr) -> Expr> Rewriter for Returns<F> {
    fn statement(&mut self, statement: &mut Stmt) {
        if let StmtKind::Return(value) = &mut statement.kind {
            *value = value.take().map(&mut self.0);
        }
    }

    fn enters_expressions(&self) -> bool {
        false
    }
}

pub(super) fn program(program: &mut Program, rewriter: &mut dyn Rewriter) {
    let statics = program.classes.iter_mut().flat_map(|it| &mut it.statics);
    for step in program.startup.iter_mut().chain(statics) {
        match step {
            Startup::Global(_, value) => expression(value, rewriter),
            Startup::Statement(step) => statement(step, rewriter),
            Startup::Class(_) => {}
        }
    }
    for class in &mut program.classes {
        for initialiser in &mut class.initialisers {
            if let Initialiser::Block(body) = initialiser {
                block(body, rewriter);
            }
        }
    }
    for field in &mut program.fields {
        expressions(&mut field.initialiser, rewriter);
    }
    for function in &mut program.functions {
        if let Some((_, args)) = &mut function.delegate {
            expressions(args, rewriter);
        }
        blocks(&mut function.body, rewriter);
    }
    for rule in &mut program.rules {
        expression(&mut rule.condition, rewriter);
        block(&mut rule.body, rewriter);
    }
}

pub(super) fn block(block: &mut Block, rewriter: &mut dyn Rewriter) {
    for inner in &mut block.statements {
        statement(inner, rewriter);
    }
}

fn blocks<'t>(all: impl IntoIterator<Item = &'t mut Block>, rewriter: &mut dyn Rewriter) {
    all.into_iter().for_each(|each| block(each, rewriter));
}

fn expressions<'t>(all: impl IntoIterator<Item = &'t mut Expr>, rewriter: &mut dyn Rewriter) {
    all.into_iter().for_each(|each| expression(each, rewriter));
}

fn statement(visited: &mut Stmt, rewriter: &mut dyn Rewriter) {
    match &mut visited.kind {
        StmtKind::Let(_, value) | StmtKind::Return(value) => expressions(value, rewriter),
        StmtKind::Expr(value) | StmtKind::Throw(value) => expression(value, rewriter),
        StmtKind::Block(body) => block(body, rewriter),
        StmtKind::If {
            condition,
            then,
            otherwise,
        } => {
            expression(condition, rewriter);
            block(then, rewriter);
            blocks(otherwise, rewriter);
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
            expression(head, rewriter);
            block(body, rewriter);
        }
        StmtKind::For {
            init,
            condition,
            update,
            body,
        } => {
            init.iter_mut().for_each(|step| statement(step, rewriter));
            expressions(condition.iter_mut().chain(update), rewriter);
            block(body, rewriter);
        }
        StmtKind::Switch { value, cases } => {
            expression(value, rewriter);
            for case in cases {
                expressions(&mut case.labels, rewriter);
                block(&mut case.body, rewriter);
            }
        }
        StmtKind::Try {
            body,
            catches,
            finally,
        } => {
            block(body, rewriter);
            blocks(catches.iter_mut().map(|catch| &mut catch.body), rewriter);
            blocks(finally, rewriter);
        }
        StmtKind::Labeled(_, inner) => statement(inner, rewriter),
        StmtKind::Break(_) | StmtKind::Continue(_) => {}
    }
    rewriter.statement(visited);
}

fn expression(visited: &mut Expr, rewriter: &mut dyn Rewriter) {
    if !rewriter.enters_expressions() {
        return;
    }
    match &mut visited.kind {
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
        | ExprKind::Step { target: value, .. } => expression(value, rewriter),
        ExprKind::Index(left, right)
        | ExprKind::Binary(_, left, right)
        | ExprKind::Assign(left, right)
        | ExprKind::Compound {
            target: left,
            value: right,
            ..
        } => expressions([&mut **left, &mut **right], rewriter),
        ExprKind::Conditional(condition, then, otherwise) => {
            expressions([&mut **condition, &mut **then, &mut **otherwise], rewriter)
        }
        ExprKind::Invoke(callee, args) => {
            expression(callee, rewriter);
            expressions(args, rewriter);
        }
        ExprKind::Concat(parts)
        | ExprKind::Call { args: parts, .. }
        | ExprKind::Api(_, parts)
        | ExprKind::New(_, parts)
        | ExprKind::NewArray(parts)
        | ExprKind::ArrayLiteral(parts) => expressions(parts, rewriter),
        ExprKind::Lambda(lambda) => block(&mut lambda.body, rewriter),
    }
    rewriter.expression(visited);
}
