//! Checks `switch`, as a statement and as an expression.

use super::expressions::{error, literal};
use super::lowering::assignment;
use super::scope::{Frame, JumpTarget};
use crate::compiler::check::Checker;
use crate::compiler::check::analysis::can_complete;
use crate::compiler::check::rewrite::{self, Returns};
use crate::compiler::diagnostic::check::{JavaError, StatementError, UnknownName};
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

#[derive(PartialEq, Eq, Hash)]
enum Label {
    Number(i32),
    Text(Arc<[u16]>),
    Default,
}

impl<'a> Checker<'a> {
    pub(super) fn switch(&mut self, value: &'a ast::Expr, cases: &'a [ast::Case]) -> StmtKind {
        let (value, cases, _) = self.switch_parts(value, cases);
        StmtKind::Switch { value, cases }
    }

    /// Returns the value and the cases, and whether those name every constant of an enum.
    fn switch_parts(
        &mut self,
        value: &'a ast::Expr,
        cases: &'a [ast::Case],
    ) -> (Expr, Vec<Case>, bool) {
        let value = self.value(value, None);
        let mut value = self.unbox(value);
        let (mut ty, span) = (value.ty.clone(), value.span);
        let mut constants: Option<usize> = None;
        match ty {
            Type::Char | Type::Byte | Type::Short => value = self.convert(value, &Type::Int),
            Type::Int | Type::String | Type::Error => {}
            Type::Enum(id) => constants = Some(self.program[id].constants.len()),
            Type::Class(class) if self.class_info(class).is_enum() => {
                constants = Some(self.class_info(class).enum_constants.len());
                value = self.call_method(value, "ordinal", Vec::new(), span);
            }
            _ => {
                self.report(
                    span,
                    StatementError::SwitchType {
                        ty: self.type_name(&ty),
                    },
                );
                ty = Type::Error;
            }
        }
        let mut seen: FxHashMap<Label, Span> = FxHashMap::default();
        let mut checked: Vec<Case> = Vec::new();
        let mark = self.context.scope_mark();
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
            checked.push(Case {
                labels,
                is_default: case.labels.is_empty(),
                body: self.with_jump_target(JumpTarget::Switch, |this| this.case_body(case)),
            });
        }
        self.leave_scope(mark, cases.last().map_or(span, |last| last.body.span));
        self.hoist_shared_variables(&mut checked);
        (value, checked, constants == Some(seen.len()))
    }

    fn case_body(&mut self, case: &'a ast::Case) -> Block {
        let span = case.body.span;
        // In Java, a variable of one case stays in scope for the later ones.
        let mut body = match self.is_java(span.file) && !case.is_arrow {
            true => Block {
                statements: self.statements(&case.body.statements),
                span,
            },
            false => self.block(&case.body),
        };
        if case.is_arrow && can_complete(&body) {
            body.statements.push(Stmt {
                kind: StmtKind::Break(None),
                span: span.at_end(),
            });
        }
        body
    }

    /// Moves before the switch the variables that one case declares and a later one uses.
    fn hoist_shared_variables(&mut self, cases: &mut [Case]) {
        let mut used_later: FxHashSet<LocalId> = FxHashSet::default();
        for case in cases.iter_mut().rev() {
            for statement in &mut case.body.statements {
                if let StmtKind::Let(id, value) = &mut statement.kind
                    && used_later.contains(id)
                {
                    self.hoist(*id);
                    self.program[*id].is_final = false;
                    self.declared.blank.insert(self.program[*id].span);
                    statement.kind = match value.take() {
                        Some(value) => StmtKind::Expr(assignment(self.written(*id), value)),
                        None => StmtKind::Block(Block::default()),
                    };
                }
            }
            case.body.walk(&mut |node| {
                if let Node::Expr(Expr {
                    kind: ExprKind::Local(id),
                    ..
                }) = node
                {
                    used_later.insert(*id);
                }
                true
            });
        }
    }

    /// Returns a variable as the target of its own initialiser.
    pub(super) fn written(&self, id: LocalId) -> Expr {
        Expr {
            constant: None,
            ..self.read(id, self.program[id].span)
        }
    }

    fn case_label(&mut self, label: &'a ast::Expr, ty: &Type) -> Expr {
        let checked = match (&label.kind, ty) {
            (ast::ExprKind::Name(name), Type::Enum(id)) => {
                self.enum_constant(*id, name, label.span)
            }
            (ast::ExprKind::Name(name) | ast::ExprKind::Member(_, name), Type::Class(class)) => {
                self.ordinal_of(*class, name)
            }
            (_, Type::Error) => return error(label.span),
            (_, Type::Char | Type::Byte | Type::Short) => {
                let small = self.value_of(label, ty);
                self.convert(small, &Type::Int)
            }
            _ => self.value_of(label, ty),
        };
        if key(&checked).is_none() && checked.ty != Type::Error {
            self.report(label.span, StatementError::NonConstantCase);
        }
        checked
    }

    fn ordinal_of(&mut self, class: ClassId, name: &ast::Name) -> Expr {
        let constants = self.class_info(class).enum_constants.clone();
        let Some(at) = constants
            .iter()
            .position(|&it| self.program[it].name == name.text)
        else {
            let problem = UnknownName::EnumConstant {
                owner: self.program[class].name.clone(),
                name: name.text.clone(),
            };
            self.report_unknown(name, problem, |this| {
                constants
                    .iter()
                    .map(|&it| this.program[it].name.clone())
                    .collect()
            });
            return error(name.span);
        };
        self.record_reference(name.span, Symbol::Global(constants[at]));
        literal(Constant::Int(at as i32), name.span)
    }

    /// Lowers a switch expression to a block whose `return`s give the value.
    pub(super) fn switch_expression(
        &mut self,
        value: &'a ast::Expr,
        cases: &'a [ast::Case],
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        self.context.frames.push(Frame {
            yields: Some(expected.cloned()),
            ..Frame::default()
        });
        let (value, mut cases, is_exhaustive) = self.switch_parts(value, cases);
        let has_default = cases.iter().any(|case| case.is_default);
        if let Some(last) = cases.last_mut().filter(|_| is_exhaustive && !has_default) {
            last.is_default = true;
        }
        let kind = StmtKind::Switch { value, cases };
        let mut body = Block {
            statements: vec![Stmt { kind, span }],
            span,
        };
        let mut types: Vec<Type> = Vec::new();
        rewrite::block(
            &mut body,
            &mut Returns(|value: Expr| {
                types.push(value.ty.clone());
                value
            }),
        );
        let ty = expected
            .cloned()
            .or_else(|| types.into_iter().reduce(|a, b| self.branch_type(&a, &b)));
        let ty = ty.filter(|ty| *ty != Type::Null).unwrap_or(Type::Object);
        rewrite::block(
            &mut body,
            &mut Returns(|value: Expr| self.coerce(value, &ty)),
        );
        body.statements
            .splice(..0, self.declare_temporaries(0, span));
        self.context.frames.pop();
        if can_complete(&body) {
            self.report(span, JavaError::SwitchWithoutValue);
            return error(span);
        }
        self.block_expression(body, ty)
    }

    pub(super) fn yield_statement(&mut self, value: &'a ast::Expr, span: Span) -> Option<StmtKind> {
        let Some(expected) = self.context.frame().yields.clone() else {
            self.report(span, JavaError::MisplacedYield);
            return None;
        };
        Some(StmtKind::Return(Some(self.value(value, expected.as_ref()))))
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
