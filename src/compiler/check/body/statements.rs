//! Checks statements.

use super::scope::JumpTarget;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{
    StatementError, UnusedValueAdvice, VariableError, Warning,
};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl Checker<'_> {
    /// Checks statements in the current scope.
    pub(super) fn statements(&mut self, statements: &[ast::Stmt]) -> Vec<Stmt> {
        let mut checked: Vec<Stmt> = Vec::new();
        for statement in statements {
            match &statement.kind {
                _ if !self.count_node() => break,
                ast::StmtKind::Variables(variables) => {
                    self.local_variables(variables, &mut checked)
                }
                _ => checked.extend(self.statement(statement).map(|kind| Stmt {
                    kind,
                    span: statement.span,
                })),
            }
        }
        checked
    }

    pub(super) fn block(&mut self, block: &ast::Block) -> Block {
        self.scoped(&block.statements, block.span)
    }

    /// Checks what an `if`, loop or rule controls, with or without braces.
    pub(super) fn body(&mut self, body: &ast::Stmt) -> Block {
        match &body.kind {
            ast::StmtKind::Block(block) => self.block(block),
            _ => self.scoped(std::slice::from_ref(body), body.span),
        }
    }

    fn scoped(&mut self, statements: &[ast::Stmt], span: Span) -> Block {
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

    fn loop_body(&mut self, body: &ast::Stmt) -> Block {
        self.with_jump_target(JumpTarget::Loop, |this| this.body(body))
    }

    pub(super) fn statement(&mut self, statement: &ast::Stmt) -> Option<StmtKind> {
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
                StmtKind::If {
                    condition: self.condition(condition),
                    then: self.body(then),
                    otherwise: otherwise.as_ref().map(|otherwise| self.body(otherwise)),
                }
            }
            Tree::While { condition, body } => StmtKind::While {
                condition: self.condition(condition),
                body: self.loop_body(body),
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
                let checked = StmtKind::For {
                    init: self.statements(init),
                    condition: condition
                        .as_ref()
                        .map(|condition| self.condition(condition)),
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
            Tree::Yield(_)
            | Tree::Throw(_)
            | Tree::Try { .. }
            | Tree::Synchronized { .. }
            | Tree::Assert { .. }
            | Tree::Class(_) => return None,
            Tree::Variables(_) | Tree::Empty | Tree::Error => return None,
        })
    }

    fn local_variables(&mut self, variables: &ast::Variables, checked: &mut Vec<Stmt>) {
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
            let value = declarator
                .value
                .as_ref()
                .map(|value| self.initial_value(&declarator.name, ty.as_ref(), value));
            self.context.being_initialised.remove(&id);
            match &value {
                Some(value) => {
                    self.program[id].ty = ty.unwrap_or_else(|| value.ty.clone());
                    if is_final && let Some(constant) = &value.constant {
                        self.context.constants.insert(id, constant.clone());
                    }
                }
                None if is_final => self.report_final_without_value(&declarator.name),
                None => {}
            }
            checked.push(Stmt {
                kind: StmtKind::Let(id, value),
                span: variables.span,
            });
        }
    }

    /// Checks an expression that stands as a statement, and so must do something.
    pub(super) fn expression_statement(&mut self, expr: &ast::Expr) -> Expr {
        use ast::ExprKind as Tree;
        let checked = self.expression(expr, None);
        if checked.ty == Type::Error
            || matches!(
                expr.kind,
                Tree::Assign(..) | Tree::Step { .. } | Tree::Call(..) | Tree::New { .. }
            )
        {
            return checked;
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

    fn for_each(
        &mut self,
        variable: &ast::Param,
        iterable: &ast::Expr,
        body: &ast::Stmt,
    ) -> StmtKind {
        let iterable = self.value(iterable, None);
        let element = match &iterable.ty {
            Type::Array(element) | Type::List(element) | Type::Map(element, _) => {
                (**element).clone()
            }
            Type::String => Type::Char,
            Type::Error => Type::Error,
            other => {
                self.report(
                    iterable.span,
                    StatementError::NotIterable {
                        ty: self.type_name(other),
                        is_number: other.is_numeric(),
                    },
                );
                Type::Error
            }
        };
        let ty = variable
            .ty
            .as_ref()
            .filter(|ty| !ty.is_var())
            .map_or(element.clone(), |ty| self.boxable_type(ty));
        if self.conversion(&element, &ty).is_none() {
            self.report(
                variable.name.span,
                StatementError::LoopVariableType {
                    variable: variable.name.text.clone(),
                    declared: self.type_name(&ty),
                    element: self.type_name(&element),
                },
            );
        }
        let id = self.new_local(&variable.name, ty, variable.is_final);
        let mark = self.context.scope_mark();
        self.bring_into_scope(id);
        let checked = StmtKind::ForEach {
            variable: id,
            iterable,
            body: self.loop_body(body),
        };
        self.leave_scope(mark, body.span);
        checked
    }
}
