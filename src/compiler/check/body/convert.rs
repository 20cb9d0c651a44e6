//! Which types turn into which, with and without a cast.

use super::expressions::{error, node};
use super::fold;
use crate::compiler::api;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

/// How far a conversion without a cast goes. An overload that needs less is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Conversion {
    /// To the same type, a wider number or an ancestor.
    Widening,
    /// Into an `Object`, or into text.
    Wrapping,
    /// From `double` to `float`.
    Narrowing,
}

fn rank(ty: &Type) -> Option<usize> {
    [Type::Char, Type::Int, Type::Long, Type::Float, Type::Double]
        .iter()
        .position(|other| other == ty)
}

/// The type in which Java does arithmetic on two numbers.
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
            (_, Type::Text) => return Some(Conversion::Wrapping),
            (Type::Null, _) => to.is_nullable(),
            (_, Type::Object) if from.is_primitive() => return Some(Conversion::Wrapping),
            (_, Type::Object) => fits_in_object(from),
            (Type::Class(from), Type::Class(to)) => self.program.is_subclass(*from, *to),
            (Type::Host(from), Type::Host(to)) => {
                api::table().lineage(*from).any(|host| host.id == *to)
            }
            _ => rank(from).zip(rank(to)).is_some_and(|(from, to)| from < to),
        };
        widens.then_some(Conversion::Widening)
    }

    /// The nearest type that holds values of both.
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
                .lineage(*a)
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
    pub(super) fn assigned(&mut self, value: Expr, to: &Type) -> Expr {
        let is_character =
            *to == Type::Char && matches!(value.constant, Some(Constant::Int(0..=0xFFFF)));
        if is_character || self.conversion(&value.ty, to).is_some() {
            return self.converted(value, to);
        }
        self.report(self.mismatch(&value, to));
        error(value.span)
    }

    pub(super) fn mismatch(&self, value: &Expr, to: &Type) -> Diagnostic {
        let (from, span, text) = (&value.ty, value.span, self.quote(value.span));
        let error = Diagnostic::error(
            span,
            format!(
                "{} is needed here, but this is {}",
                self.a_type(to),
                self.a_type(from)
            ),
        );
        let name = self.program.type_name(to);
        let is_compound = matches!(
            value.kind,
            ExprKind::Binary(..) | ExprKind::Conditional(..) | ExprKind::Assign(..)
        );
        let with_cast = |text: &str| {
            if is_compound {
                format!("({name}) ({text})")
            } else {
                format!("({name}) {text}")
            }
        };
        let help = match (from, to) {
            _ if from.is_numeric() && to.is_numeric() => {
                let loss = if from.is_integral() { "which may lose large values" } else { "which drops the fraction" };
                let help = format!("use `{}` instead, or cast with `{}`, {loss}", self.program.type_name(from), with_cast(text));
                return error.help(help).fix(span, with_cast(self.sources.text(span)));
            }
            (_, Type::Boolean) if from.is_numeric() => format!("compare it with something, as in `{text} != 0`"),
            (Type::Null, _) => format!("{} always has a value", self.a_type(to)),
            (_, Type::Boolean) if from.is_nullable() && *from != Type::Object => format!("compare it with something, as in `{text} != null`"),
            (Type::String, Type::Char) => "a single character goes in single quotes, as in `'a'`".to_owned(),
            (Type::String, _) if to.is_numeric() && value.constant.is_some() => "a number has no quotes around it".to_owned(),
            (Type::String, Type::Int) => format!("to read a number from text, write `Integer.parseInt({text})`"),
            (Type::String, Type::Double) => format!("to read a number from text, write `Double.parseDouble({text})`"),
            (Type::String, Type::Color) => "colours are written `Color.red` or `new Color(255, 0, 0)`".to_owned(),
            (Type::Boolean, _) if to.is_numeric() => "to turn it into a number, write `condition ? 1 : 0`".to_owned(),
            (_, Type::Object) => "an `Object` cannot hold a list, a map, a function or one of Robocode's objects; use an array, or a class with a field".to_owned(),
            _ if self.can_cast(from, to) => format!("if you know that it is one, cast it: `{}`", with_cast(text)),
            (_, Type::String) => format!("to turn it into text, write `\"\" + {text}`"),
            (Type::Array(_), Type::Array(_)) | (Type::List(_), Type::List(_)) => "the elements' types must be exactly the same".to_owned(),
            _ => return error,
        };
        error.help(help)
    }

    /// Makes a conversion that is known to be allowed.
    pub(super) fn converted(&mut self, mut value: Expr, to: &Type) -> Expr {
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
            _ => convert(value.span, value, to, false),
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
    pub(super) fn match_floats(&self, a: &mut Expr, b: &mut Expr) {
        match (&a.ty, &b.ty) {
            (Type::Float, Type::Double) => self.read_as_float(b),
            (Type::Double, Type::Float) => self.read_as_float(a),
            _ => false,
        };
    }

    pub(super) fn can_cast(&self, from: &Type, to: &Type) -> bool {
        match (from, to) {
            _ if from.is_numeric() && to.is_numeric() => true,
            (Type::Class(a), Type::Class(b))
                if !self.program.is_subclass(*a, *b) && !self.program.is_subclass(*b, *a) =>
            {
                // Some subclass may implement the interface.
                let (a, b) = (&self.program[*a], &self.program[*b]);
                (a.is_interface && !b.is_final) || (b.is_interface && !a.is_final)
            }
            _ => self.conversion(from, to).is_some() || self.conversion(to, from).is_some(),
        }
    }

    pub(super) fn cast(&mut self, ty: &ast::TypeName, value: &ast::Expr, span: Span) -> Expr {
        let to = self.boxable_type(ty);
        let value = self.value(value, Some(&to));
        let is_wrapper = to.is_primitive()
            && ty
                .word()
                .is_some_and(|word| Type::simple(&word.text).is_none());
        if to == Type::Error || value.ty == Type::Error {
            return node(ExprKind::Error, to, span);
        } else if is_wrapper && value.ty != Type::Object {
            // In Java, `list.remove((Integer) 3)` removes a value, which must not turn into an index.
            let help = "numbers need no wrapping; to remove a value from a `List<int>`, write `list.remove(list.indexOf(value))`";
            self.error_with_help(
                ty.span,
                format!("only an `Object` is cast to `{}`", self.quote(ty.span)),
                help,
            );
        } else if !self.can_cast(&value.ty, &to) {
            let message = format!(
                "{} cannot be cast to `{}`",
                self.a_type(&value.ty),
                self.program.type_name(&to)
            );
            self.report(Diagnostic {
                message,
                span,
                ..self.mismatch(&value, &to)
            });
        } else if value.ty == Type::Null {
            return node(ExprKind::Null, to, span);
        } else {
            return convert(span, value, &to, true);
        }
        node(ExprKind::Error, to, span)
    }

    pub(super) fn instance_of(
        &mut self,
        value: &ast::Expr,
        ty: &ast::TypeName,
        span: Span,
    ) -> Expr {
        let (value, tested) = (self.value(value, None), self.boxable_type(ty));
        let is_open = matches!(
            value.ty,
            Type::Object | Type::Class(_) | Type::Host(_) | Type::Error
        );
        if !is_open {
            let message = format!(
                "this is always {}, so there is nothing to test",
                self.a_type(&value.ty)
            );
            self.error_with_help(
                value.span,
                message,
                "`instanceof` is for objects of classes, events and `Object`s",
            );
        } else if !self.can_cast(&value.ty, &tested) {
            self.error(
                span,
                format!(
                    "{} can never be {}",
                    self.a_type(&value.ty),
                    self.a_type(&tested)
                ),
            );
        }
        node(
            ExprKind::InstanceOf(Box::new(value), tested),
            Type::Boolean,
            span,
        )
    }
}

fn convert(span: Span, value: Expr, to: &Type, is_written: bool) -> Expr {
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
