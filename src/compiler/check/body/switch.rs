//! Checks `switch`.

use super::scope::JumpTarget;
use crate::compiler::check::Checker;
use crate::compiler::check::analysis::can_complete;
use crate::compiler::diagnostic::check::StatementError;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(PartialEq, Eq, Hash)]
enum Label {
    Number(i32),
    Text(Arc<[u16]>),
    Default,
}

impl Checker<'_> {
    pub(super) fn switch(&mut self, value: &ast::Expr, cases: &[ast::Case]) -> StmtKind {
        let mut value = self.value(value, None);
        let mut ty = value.ty.clone();
        match ty {
            Type::Char => value = self.convert(value, &Type::Int),
            Type::Int | Type::String | Type::Enum(_) | Type::Error => {}
            _ => {
                self.report(
                    value.span,
                    StatementError::SwitchType {
                        ty: self.type_name(&ty),
                    },
                );
                ty = Type::Error;
            }
        }
        let mut seen: FxHashMap<Label, Span> = FxHashMap::default();
        let mut checked: Vec<Case> = Vec::new();
        for case in cases {
            let labels: Vec<Expr> = case
                .labels
                .iter()
                .map(|label| self.case_label(label, &ty))
                .collect();
            let keys = labels
                .iter()
                .filter_map(|label| Some((key(label)?, label.span)));
            for (key, span) in keys.chain(
                case.labels
                    .is_empty()
                    .then_some((Label::Default, case.span)),
            ) {
                if let Some(earlier) = seen.insert(key, span) {
                    self.report(
                        span,
                        StatementError::DuplicateCase {
                            line: self.line_of(earlier),
                        },
                    );
                }
            }
            let mut body = self.with_jump_target(JumpTarget::Switch, |this| this.block(&case.body));
            if case.is_arrow && can_complete(&body) {
                body.statements.push(Stmt {
                    kind: StmtKind::Break(None),
                    span: body.span.at_end(),
                });
            }
            checked.push(Case {
                labels,
                is_default: case.labels.is_empty(),
                body,
            });
        }
        StmtKind::Switch {
            value,
            cases: checked,
        }
    }

    fn case_label(&mut self, label: &ast::Expr, ty: &Type) -> Expr {
        let checked = match (&label.kind, ty) {
            (ast::ExprKind::Name(name), Type::Enum(id)) => {
                self.enum_constant(*id, name, label.span)
            }
            (_, Type::Error) => return super::expressions::error(label.span),
            (_, Type::Char) => {
                let character = self.value_of(label, ty);
                self.convert(character, &Type::Int)
            }
            _ => self.value_of(label, ty),
        };
        if key(&checked).is_none() && checked.ty != Type::Error {
            self.report(label.span, StatementError::NonConstantCase);
        }
        checked
    }
}

fn key(label: &Expr) -> Option<Label> {
    match (&label.kind, &label.constant) {
        (ExprKind::EnumConstant(_, ordinal), _) => Some(Label::Number(*ordinal as i32)),
        (_, Some(Constant::Int(number))) => Some(Label::Number(*number)),
        (_, Some(Constant::String(text))) => Some(Label::Text(text.clone())),
        _ => None,
    }
}
