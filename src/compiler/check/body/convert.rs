//! Decides which types convert to which without a cast, and inserts those conversions.

use super::expressions::error;
use super::fold;
use crate::compiler::api;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::typed::*;

/// How far a conversion without a cast goes. An overload that needs less is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Conversion {
    /// The target is the same type, a wider number or an ancestor.
    Widening,
    /// The value is boxed into an `Object`, or turned into text.
    Boxing,
    /// A `double` becomes a `float`.
    Narrowing,
}

fn rank(ty: &Type) -> Option<usize> {
    [Type::Char, Type::Int, Type::Long, Type::Float, Type::Double]
        .iter()
        .position(|other| other == ty)
}

/// Returns the type in which Java does arithmetic on two numbers.
pub(super) fn promoted(a: &Type, b: &Type) -> Option<Type> {
    let wider = if rank(a)? > rank(b)? { a } else { b };
    Some(if *wider == Type::Char {
        Type::Int
    } else {
        wider.clone()
    })
}

fn fits_in_object(ty: &Type) -> bool {
    match ty {
        Type::Array(element) => fits_in_object(element),
        _ => !matches!(
            ty,
            Type::List(_) | Type::Map(..) | Type::Func(_) | Type::Host(_) | Type::Void
        ),
    }
}

impl Checker<'_> {
    pub(super) fn conversion(&self, from: &Type, to: &Type) -> Option<Conversion> {
        let widens = match (from, to) {
            _ if from == to => true,
            (Type::Error, _) | (_, Type::Error) => true,
            (Type::Double, Type::Float) => return Some(Conversion::Narrowing),
            (_, Type::Text) => return Some(Conversion::Boxing),
            (Type::Null, _) => to.is_nullable(),
            (_, Type::Object) if from.is_primitive() => return Some(Conversion::Boxing),
            (_, Type::Object) => fits_in_object(from),
            (Type::Class(from), Type::Class(to)) => self.program.is_subclass(*from, *to),
            (Type::Host(from), Type::Host(to)) => {
                api::table().lineage(*from).any(|host| host.id == *to)
            }
            _ => rank(from).zip(rank(to)).is_some_and(|(from, to)| from < to),
        };
        widens.then_some(Conversion::Widening)
    }

    /// Returns the nearest type that holds values of both.
    pub(super) fn common_type(&self, a: &Type, b: &Type) -> Option<Type> {
        let widens = |from: &Type, to: &Type| {
            self.conversion(from, to)
                .is_some_and(|how| how != Conversion::Narrowing)
        };
        match (a, b) {
            (Type::Error, _) | (_, Type::Error) => Some(Type::Error),
            _ if widens(a, b) => Some(b.clone()),
            _ if widens(b, a) => Some(a.clone()),
            (Type::Class(a), Type::Class(b)) => self
                .self_and_ancestors(*a)
                .find(|&class| self.program.is_subclass(*b, class))
                .map(Type::Class),
            (Type::Host(a), _) => api::table()
                .lineage(*a)
                .map(|host| Type::Host(host.id))
                .find(|ty| widens(b, ty)),
            _ => None,
        }
    }

    /// Converts as assignment does, or says why it cannot.
    pub(super) fn coerce(&mut self, value: Expr, to: &Type) -> Expr {
        let is_character =
            *to == Type::Char && matches!(value.constant, Some(Constant::Int(0..=0xFFFF)));
        if is_character || self.conversion(&value.ty, to).is_some() {
            return self.convert(value, to);
        }
        let diagnostic = Diagnostic::new(value.span, self.mismatch(&value, to));
        self.emit(self.with_cast_fix(diagnostic, &value, to));
        error(value.span)
    }

    /// Makes a conversion that is known to be allowed.
    pub(super) fn convert(&mut self, mut value: Expr, to: &Type) -> Expr {
        if *to == Type::Float {
            self.read_as_float(&mut value);
        }
        match (&value.ty, to) {
            (Type::Error, _) => value,
            (_, Type::Error) => Expr {
                ty: Type::Error,
                constant: None,
                ..value
            },
            (Type::String, Type::Text)
                if value.constant.is_some() || matches!(value.kind, ExprKind::Concat(_)) =>
            {
                value
            }
            (_, Type::Text) => self.concatenation(value.span, vec![value]),
            (from, _) if from == to => value,
            (Type::Null, _) => Expr {
                ty: to.clone(),
                ..value
            },
            _ => conversion_node(value.span, value, to, false),
        }
    }

    /// Turns a decimal literal without a suffix, signed or not, into a `float`.
    fn read_as_float(&self, value: &mut Expr) -> bool {
        value.constant = match &mut value.kind {
            ExprKind::Literal if let Some(&float) = self.context.decimals.get(&value.span) => {
                Some(Constant::Float(float))
            }
            ExprKind::Unary(op, operand) => match self.read_as_float(operand) {
                true => operand
                    .constant
                    .as_ref()
                    .and_then(|constant| fold::unary(*op, constant)),
                false => return false,
            },
            _ => return false,
        };
        value.ty = Type::Float;
        true
    }

    /// A decimal literal that is combined with a `float` is one too.
    pub(super) fn unify_float_literals(&self, a: &mut Expr, b: &mut Expr) {
        match (&a.ty, &b.ty) {
            (Type::Float, Type::Double) => self.read_as_float(b),
            (Type::Double, Type::Float) => self.read_as_float(a),
            _ => false,
        };
    }
}

pub(super) fn conversion_node(span: Span, value: Expr, to: &Type, is_written: bool) -> Expr {
    let constant = value
        .constant
        .as_ref()
        .and_then(|constant| fold::convert(constant, to));
    Expr {
        kind: ExprKind::Convert {
            value: Box::new(value),
            is_written,
        },
        ty: to.clone(),
        span,
        constant,
    }
}
