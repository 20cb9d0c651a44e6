//! Java's rules for unreachable statements and missing returns.

use super::walk_program;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::typed::*;

/// A `break` or `continue` that has not met its statement yet.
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
    let mut check_body = |body: &Block, result: &Type, what: &str| {
        let mut flow = Flow::default();
        if flow.block(body) && !matches!(result, Type::Void | Type::Error) {
            let end = Span {
                start: body.span.end.saturating_sub(1),
                ..body.span
            };
            let error = Diagnostic::error(
                end,
                format!("{what} can reach its end without returning a value"),
            );
            flow.errors.push(error.help(format!(
                "every way through it must `return` a value of type `{}`",
                program.type_name(result)
            )));
        }
        errors.extend(flow.errors.into_iter().filter(|_| !is_damaged(body.span)));
    };
    for function in &program.functions {
        function
            .body
            .iter()
            .for_each(|body| check_body(body, &function.result, &format!("`{}`", function.name)));
    }
    program
        .rules
        .iter()
        .for_each(|rule| check_body(&rule.body, &Type::Void, ""));
    walk_program(program, &mut |node| {
        if let Node::Expr(Expr {
            kind: ExprKind::Lambda(lambda),
            ty: Type::Func(func),
            ..
        }) = node
        {
            check_body(&lambda.body, &func.result, "this lambda");
        }
        true
    });
    for step in &program.startup {
        let mut flow = Flow::default();
        if let Startup::Statement(statement) = step
            && !flow.statement(statement, None)
        {
            let error = Diagnostic::error(
                statement.span,
                "this never ends, so the robot would never start",
            );
            flow.errors
                .push(error.help("move it into `void main() { ... }`"));
        }
        errors.extend(flow.errors);
    }
    errors
}

fn known(condition: Option<&Expr>) -> Option<bool> {
    match condition.map(|condition| &condition.constant) {
        None => Some(true),
        Some(Some(Constant::Boolean(truth))) => Some(*truth),
        Some(_) => None,
    }
}

impl<'a> Flow<'a> {
    /// Whether control can run off the end, here and below.
    fn block(&mut self, block: &'a Block) -> bool {
        for (at, statement) in block.statements.iter().enumerate() {
            if !self.statement(statement, None) {
                if let Some(next) = block.statements.get(at + 1) {
                    let reason = match statement.kind {
                        StmtKind::Return(_) | StmtKind::Break(_) | StmtKind::Continue(_) => {
                            "the statement before it always jumps away"
                        }
                        StmtKind::While { .. }
                        | StmtKind::For { .. }
                        | StmtKind::DoWhile { .. } => "the loop before it never ends",
                        _ => "no way through the code before it leads here",
                    };
                    self.errors.push(
                        Diagnostic::error(next.span, "this code can never run")
                            .help(format!("{reason}; move it up, or remove it")),
                    );
                }
                return false;
            }
        }
        true
    }

    /// Removes the jumps since `mark` that end here, and says whether there were any.
    fn catch(&mut self, mark: usize, is_continue: bool, label: Option<&'a str>) -> bool {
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
            StmtKind::While { condition, body } => self.tested_loop(Some(condition), body),
            StmtKind::For {
                condition, body, ..
            } => self.tested_loop(condition.as_ref(), body),
            StmtKind::ForEach { body, .. } => {
                self.block(body);
                self.catch(mark, true, None);
                self.catch(mark, false, None);
                true
            }
            StmtKind::DoWhile { body, condition } => {
                let reaches_test =
                    self.block(body) | self.catch(mark, true, None) | self.catch(mark, true, label);
                self.catch(mark, false, None)
                    || (reaches_test && known(Some(condition)) != Some(true))
            }
            StmtKind::Switch { cases, .. } => {
                let last_completes = cases.iter().fold(true, |_, case| self.block(&case.body));
                self.catch(mark, false, None)
                    || last_completes
                    || !cases.iter().any(|case| case.is_default)
            }
            StmtKind::Labeled(label, inner) => {
                let completes = self.statement(inner, Some(label));
                self.catch(mark, true, Some(label));
                self.catch(mark, false, Some(label)) || completes
            }
            StmtKind::Break(label) | StmtKind::Continue(label) => {
                self.jumps.push(Jump {
                    is_continue: matches!(statement.kind, StmtKind::Continue(_)),
                    label: label.as_deref(),
                });
                false
            }
            StmtKind::Return(_) => false,
        }
    }

    fn tested_loop(&mut self, condition: Option<&Expr>, body: &'a Block) -> bool {
        let mark = self.jumps.len();
        if let Some(condition) = condition.filter(|_| known(condition) == Some(false)) {
            self.errors.push(Diagnostic::error(
                condition.span,
                "this is always false, so the loop can never run",
            ));
        }
        self.block(body);
        self.catch(mark, true, None);
        self.catch(mark, false, None) || known(condition) != Some(true)
    }
}
