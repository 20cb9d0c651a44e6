//! Checks statements.

use super::lowering::{assignment, without_implicit_casts};
use super::scope::JumpTarget;
use crate::compiler::check::Checker;
use crate::compiler::check::analysis::can_complete;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{
    StatementError, UnusedValueAdvice, VariableError, Warning,
};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    /// Checks statements in the current scope.
    pub(super) fn statements(&mut self, statements: &'a [ast::Stmt]) -> Vec<Stmt> {
        let mut checked: Vec<Stmt> = Vec::new();
        for statement in statements {
            let (start, mark) = (checked.len(), self.context.frame().temporaries.len());
            if !self.add_statement(statement, &mut checked) {
                break;
            }
            checked.splice(start..start, self.declare_temporaries(mark, statement.span));
        }
        checked
    }

    /// Checks one statement, and returns false once the function is too large.
    fn add_statement(&mut self, statement: &'a ast::Stmt, checked: &mut Vec<Stmt>) -> bool {
        match &statement.kind {
            _ if !self.count_node() => return false,
            ast::StmtKind::Variables(variables) => self.local_variables(variables, checked),
            _ => checked.extend(self.statement(statement).map(|kind| Stmt {
                kind,
                span: statement.span,
            })),
        }
        true
    }

    pub(super) fn block(&mut self, block: &'a ast::Block) -> Block {
        self.scoped(&block.statements, block.span)
    }

    /// Checks what an `if`, loop or rule controls, with or without braces.
    pub(super) fn body(&mut self, body: &'a ast::Stmt) -> Block {
        match &body.kind {
            ast::StmtKind::Block(block) => self.block(block),
            _ => self.scoped(std::slice::from_ref(body), body.span),
        }
    }

    fn scoped(&mut self, statements: &'a [ast::Stmt], span: Span) -> Block {
        let mark = self.context.scope_mark();
        let statements = self.statements(statements);
        self.leave_scope(mark, span);
        Block { statements, span }
    }

    pub(super) fn with_jump_target<T>(
        &mut self,
        target: JumpTarget,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.context.frame().jump_targets.push(target);
        let checked = check(self);
        self.context.frame().jump_targets.pop();
        checked
    }

    pub(super) fn loop_body(&mut self, body: &'a ast::Stmt) -> Block {
        self.with_jump_target(JumpTarget::Loop, |this| this.body(body))
    }

    pub(super) fn statement(&mut self, statement: &'a ast::Stmt) -> Option<StmtKind> {
        use ast::StmtKind as Tree;
        Some(match &statement.kind {
            Tree::Expr(expr) => StmtKind::Expr(self.expression_statement(expr)),
            Tree::Block(block) => StmtKind::Block(self.block(block)),
            Tree::If {
                condition,
                then,
                otherwise,
            } => {
                if matches!(then.kind, Tree::Empty) {
                    let warning = Diagnostic::new(then.span, Warning::EmptyIf);
                    self.emit(warning.fix(then.span, ""));
                }
                self.if_statement(condition, then, otherwise.as_deref())
            }
            Tree::While { condition, body } => StmtKind::While {
                condition: self.condition(condition),
                body: self.assuming(condition, true, body.span, |this| this.loop_body(body)),
            },
            Tree::DoWhile { body, condition } => StmtKind::DoWhile {
                body: self.loop_body(body),
                condition: self.condition(condition),
            },
            Tree::For {
                init,
                condition,
                update,
                body,
            } => {
                let mark = self.context.scope_mark();
                let mut first: Vec<Stmt> = Vec::new();
                for step in init {
                    self.add_statement(step, &mut first);
                }
                let test = condition
                    .as_ref()
                    .map(|condition| self.condition(condition));
                condition
                    .iter()
                    .for_each(|condition| self.assume(condition, true));
                let checked = StmtKind::For {
                    init: first,
                    condition: test,
                    update: update
                        .iter()
                        .map(|update| self.expression_statement(update))
                        .collect(),
                    body: self.loop_body(body),
                };
                self.leave_scope(mark, statement.span);
                checked
            }
            Tree::ForEach {
                variable,
                iterable,
                body,
            } => self.for_each(variable, iterable, body),
            Tree::Switch { value, cases } => self.switch(value, cases),
            Tree::Labeled(label, body) => self.labeled(label, body),
            Tree::Break(label) => {
                StmtKind::Break(self.jump(label.as_ref(), false, statement.span)?)
            }
            Tree::Continue(label) => {
                StmtKind::Continue(self.jump(label.as_ref(), true, statement.span)?)
            }
            Tree::Return(value) => {
                let Some(result) = self.context.frame().result.clone() else {
                    self.report(statement.span, StatementError::MisplacedReturn);
                    return None;
                };
                StmtKind::Return(self.return_value(value.as_ref(), result, statement.span))
            }

            Tree::Yield(value) => self.yield_statement(value, statement.span)?,
            Tree::Throw(value) => self.throw(value),
            Tree::Try {
                resources,
                body,
                catches,
                finally,
            } => self.try_statement(resources, body, catches, finally.as_ref()),
            // A script has one thread, so there is nothing to lock.
            Tree::Synchronized { lock, body } => {
                let lock = self.value(lock, None);
                let lock = self.convert(lock, &Type::Object);
                let kind = StmtKind::Let(self.hidden_local(Type::Object, lock.span), Some(lock));
                let mut block = self.block(body);
                block.statements.insert(
                    0,
                    Stmt {
                        kind,
                        span: statement.span,
                    },
                );
                StmtKind::Block(block)
            }
            Tree::Assert { condition, message } => {
                StmtKind::Expr(self.assertion(condition, message.as_ref(), statement.span))
            }
            Tree::Class(class) => {
                let ty = self.declare_local_class(class, None);
                self.context.types.push((&class.name.text, ty));
                return None;
            }
            Tree::Variables(_) | Tree::Empty | Tree::Error => return None,
        })
    }

    fn if_statement(
        &mut self,
        condition: &'a ast::Expr,
        then: &'a ast::Stmt,
        otherwise: Option<&'a ast::Stmt>,
    ) -> StmtKind {
        let test = self.condition(condition);
        let then = self.assuming(condition, true, then.span, |this| this.body(then));
        let otherwise =
            otherwise.map(|it| self.assuming(condition, false, it.span, |this| this.body(it)));
        // After `if (!(x instanceof Wave w)) return;`, the variable is in scope.
        if !self.context.patterns.is_empty() {
            let ends = (
                can_complete(&then),
                otherwise.as_ref().is_none_or(can_complete),
            );
            if ends.0 != ends.1 {
                self.assume(condition, ends.0);
            }
        }
        StmtKind::If {
            condition: test,
            then,
            otherwise,
        }
    }

    fn local_variables(&mut self, variables: &'a ast::Variables, checked: &mut Vec<Stmt>) {
        if variables.modifiers.is_static {
            self.report(variables.span, VariableError::StaticLocal);
        }
        let is_final = variables.modifiers.is_final;
        for (declarator, ty) in variables
            .declarators
            .iter()
            .zip(self.declared_types(variables))
        {
            if !self.count_node() {
                return;
            }
            let id = self.new_local(
                &declarator.name,
                ty.clone().unwrap_or(Type::Error),
                is_final,
            );
            self.bring_into_scope(id);
            self.context.being_initialised.insert(id);
            let mut value = declarator
                .value
                .as_ref()
                .map(|value| self.initial_value(&declarator.name, ty.as_ref(), value));
            let assigns_itself = !self.context.being_initialised.remove(&id);
            match &value {
                Some(value) => {
                    self.program[id].ty = ty.unwrap_or_else(|| value.ty.clone());
                    if is_final && let Some(constant) = &value.constant {
                        self.context.constants.insert(id, constant.clone());
                    }
                }
                None => drop(self.declared.blank.insert(declarator.name.span)),
            }
            let later = value.take_if(|_| assigns_itself).map(|value| Stmt {
                kind: StmtKind::Expr(assignment(self.written(id), value)),
                span: variables.span,
            });
            checked.push(Stmt {
                kind: StmtKind::Let(id, value),
                span: variables.span,
            });
            checked.extend(later);
        }
    }

    /// Checks an expression that stands as a statement, and so must do something.
    pub(super) fn expression_statement(&mut self, expr: &'a ast::Expr) -> Expr {
        use ast::ExprKind as Tree;
        let checked = match &expr.kind {
            // The value is not used, so the old one of a box need not be kept.
            Tree::Step {
                target,
                is_increment,
                is_prefix,
            } if self.count_node() => {
                self.step_statement(target, *is_increment, *is_prefix, expr.span)
            }
            _ => self.expression(expr, None),
        };
        if checked.ty == Type::Error
            || matches!(
                expr.kind,
                Tree::Assign(..) | Tree::Step { .. } | Tree::Call(..) | Tree::New { .. }
            )
        {
            return without_implicit_casts(checked);
        }
        let advice = match &expr.kind {
            Tree::Binary(BinaryOp::Equal, ..) => UnusedValueAdvice::Assign,
            Tree::Binary(op, left, _)
                if checked.ty.is_numeric() && matches!(left.kind, Tree::Name(_)) =>
            {
                UnusedValueAdvice::CompoundAssign {
                    variable: self.excerpt(left.span).to_owned(),
                    operator: op.symbol(),
                }
            }
            _ => UnusedValueAdvice::General,
        };
        let mut diagnostic = Diagnostic::new(expr.span, StatementError::UnusedValue { advice });
        if let Tree::Binary(BinaryOp::Equal, left, right) = &expr.kind {
            let operator = Span {
                start: left.span.end,
                ..right.span.at_start()
            };
            diagnostic = diagnostic.fix(operator, " = ");
        }
        self.emit(diagnostic);
        checked
    }
}
