//! Builds the pieces of typed tree from which Java's richer features are put together.

use super::convert::conversion_node;
use super::expressions::{error, literal, node};
use super::members::Access;
use super::names::{Functions, Receiver, Resolution};
use super::overloads::Arg;
use crate::compiler::api;
use crate::compiler::check::declare::returning;
use crate::compiler::check::{Checker, name_at};
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;

pub(in crate::compiler::check) fn text(value: &str, span: Span) -> Expr {
    literal(Constant::String(value.encode_utf16().collect()), span)
}

pub(super) fn assignment(target: Expr, value: Expr) -> Expr {
    let (ty, span) = (target.ty.clone(), value.span);
    node(
        ExprKind::Assign(Box::new(target), Box::new(value)),
        ty,
        span,
    )
}

pub(super) fn test(op: BinaryOp, left: Expr, right: Expr) -> Expr {
    let span = left.span;
    node(
        ExprKind::Binary(op, Box::new(left), Box::new(right)),
        Type::Boolean,
        span,
    )
}

/// Compares a value with null.
pub(super) fn null_test(op: BinaryOp, value: Expr) -> Expr {
    let null = node(ExprKind::Null, value.ty.clone(), value.span);
    test(op, value, null)
}

pub(super) fn choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
    let (ty, span) = (then.ty.clone(), then.span);
    let kind = ExprKind::Conditional(Box::new(condition), Box::new(then), Box::new(otherwise));
    node(kind, ty, span)
}

/// Takes off the casts that erasure puts around the result of a generic member.
pub(super) fn without_implicit_casts(mut expr: Expr) -> Expr {
    loop {
        match expr.kind {
            ExprKind::Convert {
                value,
                is_written: false,
            } => expr = *value,
            _ => return expr,
        }
    }
}

impl<'a> Checker<'a> {
    /// Gives a value another type that it is known to have, or must have at run time.
    pub(in crate::compiler::check) fn reinterpret(&self, value: Expr, to: &Type) -> Expr {
        match (&value.kind, &value.ty, to) {
            (_, from, _) if from == to => value,
            (_, Type::Error, _) | (_, _, Type::Error) => error(value.span),
            (ExprKind::Null, ..) if to.is_nullable() => {
                node(ExprKind::Null, to.clone(), value.span)
            }
            _ => conversion_node(value.span, value, to, false),
        }
    }

    /// Reads a field without regard to type arguments or access.
    pub(in crate::compiler::check) fn field_of(&self, object: Expr, field: FieldId) -> Expr {
        let (ty, span) = (self.program[field].ty.clone(), object.span);
        node(ExprKind::Field(Box::new(object), field), ty, span)
    }

    /// Calls the entry of the API table that has this key.
    pub(in crate::compiler::check) fn builtin_call(
        &self,
        key: &str,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let entry = api::table().by_key(key).expect("the table has the key");
        node(ExprKind::Api(entry.id, args), entry.result.clone(), span)
    }

    /// Checks `object.name(args)` as if the author had written it.
    pub(super) fn call_method(
        &mut self,
        object: Expr,
        name: &str,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        self.call_member(Resolution::Value(object), name, args, span)
    }

    pub(super) fn call_static(
        &mut self,
        class: Option<ClassId>,
        name: &str,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let class = class.expect("the library has the class");
        let functions = Functions::new(
            &name_at(name, span),
            self.methods(class, name),
            Vec::new(),
            Receiver::Implicit,
        );
        let args = args.into_iter().map(Arg::Checked).collect();
        self.unrecorded(|this| this.call_functions(functions, args, None, span))
    }

    pub(super) fn call_member(
        &mut self,
        base: Resolution,
        name: &str,
        args: Vec<Expr>,
        span: Span,
    ) -> Expr {
        let access = Access {
            name: &name_at(name, span),
            is_called: true,
            span,
        };
        let args = args.into_iter().map(Arg::Checked).collect();
        self.unrecorded(|this| match this.member_of(base, span, access) {
            Resolution::Functions(functions) => this.call_functions(functions, args, None, span),
            _ => error(span),
        })
    }

    /// Makes a variable that an expression may assign. It is declared before the statement.
    pub(super) fn temporary(&mut self, ty: Type, span: Span) -> LocalId {
        let id = self.hidden_local(ty, span);
        self.hoist(id);
        id
    }

    pub(super) fn hoist(&mut self, id: LocalId) {
        self.program[id].is_assigned = true;
        self.context.frame().temporaries.push(id);
    }

    /// Returns an expression that evaluates `value`, and the variable in which it leaves it.
    pub(super) fn stored(&mut self, value: Expr) -> (Expr, LocalId) {
        let id = self.temporary(value.ty.clone(), value.span);
        (assignment(self.read(id, value.span), value), id)
    }

    /// Declares the temporaries that have been made since there were `mark` of them.
    pub(super) fn declare_temporaries(&mut self, mark: usize, span: Span) -> Vec<Stmt> {
        let temporaries = self.context.frame().temporaries.split_off(mark);
        let declare = |id: LocalId| Stmt {
            kind: StmtKind::Let(id, None),
            span,
        };
        temporaries.into_iter().map(declare).collect()
    }

    /// Makes a block of an expression and the frame's temporaries.
    pub(super) fn expression_body(&mut self, value: Expr, is_returned: bool) -> Block {
        let span = value.span;
        let mut statements = self.declare_temporaries(0, span);
        let kind = match is_returned {
            true => StmtKind::Return(Some(value)),
            false => StmtKind::Expr(without_implicit_casts(value)),
        };
        statements.push(Stmt { kind, span });
        Block { statements, span }
    }

    /// Finishes an expression that stands in no statement, and so must declare its own temporaries.
    pub(super) fn with_temporaries(&mut self, value: Expr) -> Expr {
        if self.context.frame().temporaries.is_empty() {
            return value;
        }
        let ty = value.ty.clone();
        let body = self.expression_body(value, true);
        self.block_expression(body, ty)
    }

    /// Makes an expression of statements that return its value.
    pub(super) fn block_expression(&mut self, body: Block, ty: Type) -> Expr {
        let span = body.span;
        let lambda = self.closure(Vec::new(), body, ty.clone(), span);
        node(ExprKind::Invoke(Box::new(lambda), Vec::new()), ty, span)
    }

    /// Evaluates `value` once, into a fresh variable that a closure made by `make` can keep.
    pub(super) fn bind(
        &mut self,
        value: Expr,
        make: impl FnOnce(&mut Self, LocalId) -> Expr,
    ) -> Expr {
        let span = value.span;
        let variable = self.hidden_local(value.ty.clone(), span);
        let made = make(self, variable);
        let ty = made.ty.clone();
        let lambda = self.closure(vec![variable], returning(made), ty.clone(), span);
        node(ExprKind::Invoke(Box::new(lambda), vec![value]), ty, span)
    }

    /// Makes a lambda, and finds the outer variables that its body uses.
    pub(super) fn closure(
        &mut self,
        params: Vec<LocalId>,
        body: Block,
        result: Type,
        span: Span,
    ) -> Expr {
        let mut seen: FxHashSet<LocalId> = params.iter().copied().collect();
        let mut captures: Vec<LocalId> = Vec::new();
        body.walk(&mut |node| {
            match node {
                Node::Stmt(statement) => match &statement.kind {
                    StmtKind::Let(id, _) | StmtKind::ForEach { variable: id, .. } => {
                        seen.insert(*id);
                    }
                    StmtKind::Try { catches, .. } => {
                        seen.extend(catches.iter().map(|it| it.variable))
                    }
                    _ => {}
                },
                Node::Expr(expr) => match &expr.kind {
                    ExprKind::Local(id) => captures.extend(seen.insert(*id).then_some(*id)),
                    ExprKind::Lambda(inner) => {
                        captures.extend(inner.captures.iter().filter(|&&id| seen.insert(id)));
                        return false;
                    }
                    _ => {}
                },
            }
            true
        });
        for &id in &captures {
            self.program[id].is_captured = true;
        }
        let types: Vec<Type> = params
            .iter()
            .map(|&it| self.program[it].ty.clone())
            .collect();
        let ty = match result == Type::Error || types.contains(&Type::Error) {
            true => Type::Error,
            false => Type::func(types, result),
        };
        let lambda = Lambda {
            params,
            captures,
            body,
        };
        node(ExprKind::Lambda(Box::new(lambda)), ty, span)
    }
}
