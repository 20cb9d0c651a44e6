//! Checks labels, `break`, `continue` and `return`.

use super::scope::JumpTarget;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::{Callable, StatementError};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    pub(super) fn labeled(&mut self, label: &ast::Name, body: &'a ast::Stmt) -> StmtKind {
        use ast::StmtKind as Tree;
        if self
            .context
            .frame()
            .jump_targets
            .iter()
            .any(|target| matches!(target, JumpTarget::Label { name, .. } if *name == label.text))
        {
            self.report(
                label.span,
                StatementError::DuplicateLabel {
                    label: label.text.clone(),
                },
            );
        }
        let is_loop = matches!(
            body.kind,
            Tree::While { .. } | Tree::DoWhile { .. } | Tree::For { .. } | Tree::ForEach { .. }
        );
        if !is_loop
            && !self.is_java(label.span.file)
            && !matches!(
                body.kind,
                Tree::Block(_)
                    | Tree::Switch { .. }
                    | Tree::If { .. }
                    | Tree::Try { .. }
                    | Tree::Error
            )
        {
            self.report(
                label.span,
                StatementError::MisplacedLabel {
                    label: label.text.clone(),
                },
            );
            return StmtKind::Block(Block::default());
        }
        let kind = self.with_jump_target(
            JumpTarget::Label {
                name: label.text.clone(),
                is_loop,
            },
            |this| this.statement(body),
        );
        let kind = kind.unwrap_or(StmtKind::Block(Block::default()));
        StmtKind::Labeled(
            label.text.clone(),
            Box::new(Stmt {
                kind,
                span: body.span,
            }),
        )
    }

    /// Checks a `break` or `continue`. Returns its optional label, or `None` if it has no target.
    pub(super) fn jump(
        &mut self,
        label: Option<&ast::Name>,
        is_continue: bool,
        span: Span,
    ) -> Option<Option<String>> {
        let is_target = |target: &JumpTarget| match (target, label) {
            (JumpTarget::Label { name, is_loop }, Some(label)) => {
                *name == label.text && (*is_loop || !is_continue)
            }
            (JumpTarget::Loop, None) => true,
            (JumpTarget::Switch, None) => !is_continue,
            _ => false,
        };
        if self.context.frame().jump_targets.iter().any(is_target) {
            return Some(label.map(|label| label.text.clone()));
        }
        match label {
            Some(label) => self.report(
                label.span,
                StatementError::UnknownLabel {
                    label: label.text.clone(),
                },
            ),
            None if is_continue => self.report(span, StatementError::MisplacedContinue),
            None => self.report(span, StatementError::MisplacedBreak),
        }
        None
    }

    pub(super) fn return_value(
        &mut self,
        value: Option<&'a ast::Expr>,
        result: Type,
        span: Span,
    ) -> Option<Expr> {
        let callable = if self.context.is_in_lambda() {
            Callable::Lambda
        } else {
            Callable::Function(self.excerpt(self.context.item_span).to_owned())
        };
        match (result, value) {
            (Type::Void | Type::Error, None) => {}
            (Type::Void, Some(value)) => {
                let found = match self.expression(value, None).ty {
                    Type::Void | Type::Error | Type::Null => None,
                    ty => Some(self.type_name(&ty)),
                };
                self.report(
                    value.span,
                    StatementError::ReturnValueInVoid { callable, found },
                );
            }
            (result, Some(value)) => {
                let value = self.value(value, Some(&result));
                return Some(self.returned(value, &result));
            }
            (result, None) => self.report(
                span,
                StatementError::ReturnWithoutValue {
                    callable,
                    result: self.type_name(&result),
                },
            ),
        }
        None
    }
}
