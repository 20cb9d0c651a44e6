//! Applies Java's rules for unreachable statements and missing returns.

use super::{startup_steps, walk_program};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{Callable, FlowError, UnreachableAfter};
use crate::compiler::source::Span;
use crate::compiler::typed::*;

/// A `break` or `continue` whose target statement has not been reached yet.
#[derive(PartialEq, Eq)]
struct Jump<'a> {
    is_continue: bool,
    label: Option<&'a str>,
}

#[derive(Default)]
struct Flow<'a> {
    jumps: Vec<Jump<'a>>,
    errors: Vec<Diagnostic>,
}

pub(in crate::compiler::check) fn can_complete(block: &Block) -> bool {
    Flow::default().block(block)
}

pub(super) fn check(program: &Program, is_damaged: &dyn Fn(Span) -> bool) -> Vec<Diagnostic> {
    let mut errors: Vec<Diagnostic> = Vec::new();
    let mut check_body = |body: &Block, result: &Type, callable: Callable| {
        let mut flow = Flow::default();
        if flow.block(body) && !matches!(result, Type::Void | Type::Error) {
            let end = Span {
                start: body.span.end.saturating_sub(1),
                ..body.span
            };
            let result = program.type_name(result);
            let problem = FlowError::MissingReturn { callable, result };
            flow.errors.push(Diagnostic::new(end, problem));
        }
        errors.extend(flow.errors.into_iter().filter(|_| !is_damaged(body.span)));
    };
    for function in &program.functions {
        if let Some(body) = &function.body {
            check_body(
                body,
                &function.result,
                Callable::Function(function.name.clone()),
            );
        }
    }
    for rule in &program.rules {
        // A rule's body is checked like that of a lambda without a result.
        check_body(&rule.body, &Type::Void, Callable::Lambda);
    }
    walk_program(program, &mut |node| {
        if let Node::Expr(Expr {
            kind: ExprKind::Lambda(lambda),
            ty: Type::Func(func),
            ..
        }) = node
        {
            check_body(&lambda.body, &func.result, Callable::Lambda);
        }
        true
    });
    for step in startup_steps(program) {
        let mut flow = Flow::default();
        if let Startup::Statement(statement) = step
            && !flow.statement(statement, None)
        {
            flow.errors
                .push(Diagnostic::new(statement.span, FlowError::EndlessStartup));
        }
        errors.extend(flow.errors);
    }
    errors
}

fn constant_condition(condition: Option<&Expr>) -> Option<bool> {
    match condition.map(|condition| &condition.constant) {
        None => Some(true),
        Some(Some(Constant::Boolean(truth))) => Some(*truth),
        Some(_) => None,
    }
}

impl<'a> Flow<'a> {
    /// Returns whether the block can complete normally, as the methods below do for statements.
    fn block(&mut self, block: &'a Block) -> bool {
        for (at, statement) in block.statements.iter().enumerate() {
            if !self.statement(statement, None) {
                if let Some(next) = block.statements.get(at + 1) {
                    let after = match statement.kind {
                        StmtKind::Return(_)
                        | StmtKind::Throw(_)
                        | StmtKind::Break(_)
                        | StmtKind::Continue(_) => UnreachableAfter::Jump,
                        StmtKind::While { .. }
                        | StmtKind::For { .. }
                        | StmtKind::DoWhile { .. } => UnreachableAfter::EndlessLoop,
                        _ => UnreachableAfter::Other,
                    };
                    self.errors
                        .push(Diagnostic::new(next.span, FlowError::Unreachable { after }));
                }
                return false;
            }
        }
        true
    }

    /// Removes the jumps since `mark` that end here, and says whether there were any.
    fn resolve_jumps(&mut self, mark: usize, is_continue: bool, label: Option<&'a str>) -> bool {
        self.jumps
            .extract_if(mark.., |jump| *jump == Jump { is_continue, label })
            .count()
            > 0
    }

    fn statement(&mut self, statement: &'a Stmt, label: Option<&'a str>) -> bool {
        let mark = self.jumps.len();
        match &statement.kind {
            StmtKind::Let(..) | StmtKind::Expr(_) => true,
            StmtKind::Block(block) => self.block(block),
            StmtKind::If {
                then, otherwise, ..
            } => self.block(then) | otherwise.as_ref().is_none_or(|block| self.block(block)),
            StmtKind::While { condition, body } => self.conditional_loop(Some(condition), body),
            StmtKind::For {
                condition, body, ..
            } => self.conditional_loop(condition.as_ref(), body),
            StmtKind::ForEach { body, .. } => {
                self.block(body);
                self.resolve_jumps(mark, true, None);
                self.resolve_jumps(mark, false, None);
                true
            }
            StmtKind::DoWhile { body, condition } => {
                let reaches_test = self.block(body)
                    | self.resolve_jumps(mark, true, None)
                    | self.resolve_jumps(mark, true, label);
                self.resolve_jumps(mark, false, None)
                    || (reaches_test && constant_condition(Some(condition)) != Some(true))
            }
            StmtKind::Switch { cases, .. } => {
                let last_completes = cases.iter().fold(true, |_, case| self.block(&case.body));
                self.resolve_jumps(mark, false, None)
                    || last_completes
                    || !cases.iter().any(|case| case.is_default)
            }
            StmtKind::Labeled(label, inner) => {
                let completes = self.statement(inner, Some(label));
                self.resolve_jumps(mark, true, Some(label));
                self.resolve_jumps(mark, false, Some(label)) || completes
            }
            StmtKind::Break(label) | StmtKind::Continue(label) => {
                self.jumps.push(Jump {
                    is_continue: matches!(statement.kind, StmtKind::Continue(_)),
                    label: label.as_deref(),
                });
                false
            }
            StmtKind::Return(_) | StmtKind::Throw(_) => false,
            StmtKind::Try {
                body,
                catches,
                finally,
            } => {
                let completes = catches
                    .iter()
                    .fold(self.block(body), |any, catch| self.block(&catch.body) | any);
                let pending = self.jumps.len();
                if finally.as_ref().is_none_or(|block| self.block(block)) {
                    return completes;
                }
                // A `finally` that cannot complete cancels the jumps that pass through it.
                self.jumps.drain(mark..pending);
                false
            }
        }
    }

    fn conditional_loop(&mut self, condition: Option<&Expr>, body: &'a Block) -> bool {
        let mark = self.jumps.len();
        if let Some(condition) = condition.filter(|_| constant_condition(condition) == Some(false))
        {
            self.errors
                .push(Diagnostic::new(condition.span, FlowError::LoopNeverRuns));
        }
        self.block(body);
        self.resolve_jumps(mark, true, None);
        self.resolve_jumps(mark, false, None) || constant_condition(condition) != Some(true)
    }
}
