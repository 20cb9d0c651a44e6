//! Enforces the limits that keep every script within what a Java class file can hold.

use super::{functions, walk_program};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::LimitError;
use crate::compiler::limits::{FILE_ITEMS, LAMBDA_VARIABLES};
use crate::compiler::source::{FileId, Span};
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// Something that takes up to four of a class file's 65,535 constants, however often it is used.
#[derive(PartialEq, Eq, Hash)]
enum Item {
    Global(GlobalId),
    Function(FuncId),
    Field(FieldId),
    EnumConstant(EnumId, u32),
    Type(Type),
    Number(Type, u64),
    Text(Arc<[u16]>),
    /// A lambda or a rule counts as several items.
    Part(Span, u8),
}

#[derive(Default)]
struct ItemCounter {
    items: FxHashMap<FileId, FxHashSet<Item>>,
    found: Vec<Diagnostic>,
}

impl ItemCounter {
    fn add(&mut self, span: Span, item: Item) {
        let items = self.items.entry(span.file).or_default();
        if items.insert(item) && items.len() == FILE_ITEMS + 1 {
            self.found
                .push(Diagnostic::new(span, LimitError::FileItems));
        }
    }

    fn add_parts(&mut self, span: Span, count: u8) {
        for part in 0..count {
            self.add(span, Item::Part(span, part));
        }
    }

    fn expression(&mut self, expr: &Expr) {
        let number = |bits: u64| Item::Number(expr.ty.clone(), bits);
        let item = match (&expr.constant, &expr.kind) {
            (Some(Constant::Int(value)), _) if i16::try_from(*value).is_err() => {
                number(*value as u64)
            }
            (Some(Constant::Long(value)), _) => number(*value as u64),
            (Some(Constant::Float(value)), _) => number(value.to_bits().into()),
            (Some(Constant::Double(value)), _) => number(value.to_bits()),
            (Some(Constant::String(text)), _) => Item::Text(text.clone()),
            (_, ExprKind::Global(id)) => Item::Global(*id),
            (_, ExprKind::Field(_, id)) => Item::Field(*id),
            (_, ExprKind::EnumConstant(id, ordinal)) => Item::EnumConstant(*id, *ordinal),
            (_, ExprKind::Call { function, .. } | ExprKind::New(function, _)) => {
                Item::Function(*function)
            }
            (_, ExprKind::FunctionValue(_)) => return self.add_parts(expr.span, 2),
            (_, ExprKind::Lambda(lambda)) => {
                if lambda.params.len() + lambda.captures.len() > LAMBDA_VARIABLES {
                    self.found
                        .push(Diagnostic::new(expr.span, LimitError::LambdaVariables));
                }
                return self.add_parts(expr.span, 2);
            }
            _ => return,
        };
        self.add(expr.span, item);
    }
}

pub(super) fn check(program: &Program) -> Vec<Diagnostic> {
    let mut counter = ItemCounter::default();
    for (id, global) in (0..).map(GlobalId).zip(&program.globals) {
        counter.add(global.span, Item::Global(id));
    }
    for (id, function) in functions(program) {
        counter.add(function.span, Item::Function(id));
    }
    for rule in &program.rules {
        counter.add_parts(rule.span, 5);
    }
    walk_program(program, &mut |node| {
        if let Node::Expr(expr) = node {
            if matches!(
                expr.ty,
                Type::Class(_) | Type::Enum(_) | Type::Array(_) | Type::Func(_)
            ) {
                counter.add(expr.span, Item::Type(expr.ty.clone()));
            }
            counter.expression(expr);
        }
        true
    });
    counter.found
}
