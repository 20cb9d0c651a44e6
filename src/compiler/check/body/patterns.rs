//! Checks `x instanceof Wave w`, whose variable is in scope just where the test is known to hold.

use super::expressions::without_parentheses;
use super::lowering::{assignment, null_test, test};
use crate::compiler::check::Checker;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

/// Lists the names of the patterns that have matched if the condition has this outcome.
fn matched(condition: &ast::Expr, outcome: bool, names: &mut Vec<Span>) {
    match (&without_parentheses(condition).kind, outcome) {
        (ast::ExprKind::InstanceOf(_, _, Some(name)), true) => names.push(name.span),
        (ast::ExprKind::Unary(UnaryOp::Not, operand), _) => matched(operand, !outcome, names),
        (ast::ExprKind::Binary(BinaryOp::And, left, right), true)
        | (ast::ExprKind::Binary(BinaryOp::Or, left, right), false) => {
            matched(left, outcome, names);
            matched(right, outcome, names);
        }
        _ => {}
    }
}

impl Checker<'_> {
    /// Lowers the pattern to `(t = value) instanceof T && (name = (T) t) != null`.
    pub(super) fn pattern_test(
        &mut self,
        value: Expr,
        tested: Type,
        name: &ast::Name,
        span: Span,
    ) -> Expr {
        let variable = self.new_local(name, tested.clone(), false);
        self.hoist(variable);
        self.declared.blank.insert(name.span);
        self.context.patterns.insert(name.span, variable);
        let (stored, temporary) = self.stored(value);
        let is_one = self.type_test(stored, &tested, span);
        let cast = self.cast_value(self.read(temporary, span), &tested);
        let bound = self.reinterpret(
            assignment(self.read(variable, name.span), cast),
            &Type::Object,
        );
        test(BinaryOp::And, is_one, null_test(BinaryOp::NotEqual, bound))
    }

    /// Brings into scope the variables that a checked condition sets when it has this outcome.
    pub(super) fn assume(&mut self, condition: &ast::Expr, outcome: bool) {
        if self.context.patterns.is_empty() {
            return;
        }
        let mut names: Vec<Span> = Vec::new();
        matched(condition, outcome, &mut names);
        for name in names {
            if let Some(&variable) = self.context.patterns.get(&name) {
                self.bring_into_scope(variable);
            }
        }
    }

    /// Checks the code at `extent`, which runs only if the condition has this outcome.
    pub(super) fn assuming<T>(
        &mut self,
        condition: &ast::Expr,
        outcome: bool,
        extent: Span,
        check: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let mark = self.context.scope_mark();
        self.assume(condition, outcome);
        let checked = check(self);
        self.leave_scope(mark, extent);
        checked
    }
}
