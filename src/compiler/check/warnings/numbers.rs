//! Warns where arithmetic is done in a narrower type than its author expects.

use super::{Script, Variable, initialisers, without_conversions};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let floats = Floats::new(script);
    // A quotient that is added to something is often meant to go up in whole steps.
    let terms: FxHashSet<Span> = script
        .exprs()
        .flat_map(|expr| match &expr.kind {
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right)
            | ExprKind::Compound {
                op: BinaryOp::Add | BinaryOp::Subtract,
                target: left,
                value: right,
                ..
            } => vec![left.span, right.span],
            _ => Vec::new(),
        })
        .collect();
    let divisions = script
        .exprs()
        .filter_map(|expr| whole_division(script, expr, terms.contains(&expr.span)));
    divisions
        .chain(script.exprs().filter_map(|expr| floats.check(expr)))
        .collect()
}

fn whole(expr: &Expr) -> Option<i64> {
    match expr.constant {
        Some(Constant::Int(value)) => Some(i64::from(value)),
        Some(Constant::Long(value)) => Some(value),
        _ => None,
    }
}

/// Finds `1 / 2` anywhere, and `3 / 2` or `hits / shots` where a decimal is wanted.
fn whole_division(script: &Script<'_>, expr: &Expr, is_term: bool) -> Option<Diagnostic> {
    let (division, is_widened) = match &expr.kind {
        ExprKind::Convert { value, .. } if matches!(expr.ty, Type::Float | Type::Double) => {
            (&**value, true)
        }
        _ => (expr, false),
    };
    let ExprKind::Binary(BinaryOp::Divide, left, right) = &division.kind else {
        return None;
    };
    let is_literal =
        |operand: &Expr| matches!(without_conversions(operand).kind, ExprKind::Literal);
    let quotient = match (whole(left), whole(right)) {
        _ if !division.ty.is_integral() => return None,
        (Some(dividend), Some(divisor)) if dividend.checked_rem(divisor)? != 0 => {
            let quotient = dividend / divisor;
            let is_written_out = is_literal(left) && is_literal(right);
            // A widened zero is reported once, at the division itself.
            let is_evident = match quotient {
                0 => is_written_out != is_widened,
                _ => is_written_out && is_widened,
            };
            Some(is_evident.then_some(quotient)?)
        }
        (_, None) if is_widened && !is_term && !is_cast(script, division) => None,
        _ => return None,
    };
    let warning = Diagnostic::new(division.span, Warning::WholeDivision { quotient });
    let dividend = script.sources.text(left.span);
    Some(
        match dividend.bytes().all(|byte| byte.is_ascii_digit()) && !dividend.starts_with('0') {
            true => warning.fix(left.span.at_end(), ".0"),
            false => warning,
        },
    )
}

/// A cast that changes nothing leaves no node in the tree, so this looks at the text.
fn is_cast(script: &Script<'_>, expr: &Expr) -> bool {
    let before = &script.sources.file(expr.span.file).text[..expr.span.start as usize];
    let before = before.trim_end_matches(['(', ' ']);
    before.ends_with("(int)")
        || before.ends_with("(long)")
        || script.sources.text(expr.span).starts_with("(int)")
}

/// Finds decimal literals that a bare script reads as `float`s, in code that is also valid Java.
struct Floats<'s, 'a> {
    script: &'s Script<'a>,
    /// Java refuses `float x = 0.1;`, so code that uses such a variable is not meant as Java.
    unlike_java: FxHashSet<Variable>,
}

/// What a `float` expression is made of.
#[derive(Default)]
struct Parts {
    literal: Option<Span>,
    has_inexact_literal: bool,
    has_rounding: bool,
    is_unlike_java: bool,
}

impl<'s, 'a> Floats<'s, 'a> {
    fn new(script: &'s Script<'a>) -> Floats<'s, 'a> {
        let mut floats = Floats {
            script,
            unlike_java: FxHashSet::default(),
        };
        let locals = script
            .statements()
            .filter_map(|statement| match &statement.kind {
                StmtKind::Let(id, Some(value)) => Some((Variable::Local(*id), value)),
                _ => None,
            });
        for (variable, value) in initialisers(script.program).chain(locals) {
            if floats.parts(&[value]).literal.is_some() {
                floats.unlike_java.insert(variable);
            }
        }
        floats
    }

    /// Checks an expression that turns a `float` into something for which Java takes a `double`.
    fn check(&self, expr: &Expr) -> Option<Diagnostic> {
        let parts = match &expr.kind {
            ExprKind::Convert { value, .. } if expr.ty != Type::Float => self.parts(&[value]),
            ExprKind::Binary(_, left, right) if expr.ty == Type::Boolean => {
                self.parts(&[left, right])
            }
            ExprKind::Compound { target, value, .. } => self.parts(&[target, value]),
            ExprKind::Concat(values) => self.parts(&values.iter().collect::<Vec<&Expr>>()),
            ExprKind::Api(id, args) if id.entry().name == "round" => self.parts(&[args.first()?]),
            _ => return None,
        };
        let span = parts.literal.filter(|_| {
            !parts.is_unlike_java && (parts.has_inexact_literal || parts.has_rounding)
        })?;
        let literal = self.script.sources.text(span).to_owned();
        Some(Diagnostic::new(span, Warning::LiteralAsFloat { literal }).fix(span.at_end(), "f"))
    }

    fn parts(&self, exprs: &[&Expr]) -> Parts {
        let mut parts = Parts::default();
        exprs.iter().for_each(|expr| self.add(expr, &mut parts));
        parts
    }

    fn add(&self, expr: &Expr, parts: &mut Parts) {
        if expr.ty != Type::Float {
            return;
        }
        match &expr.kind {
            ExprKind::Literal if let Some(Constant::Float(float)) = expr.constant => {
                let written = self.script.sources.text(expr.span);
                let is_cast = self.script.sources.file(expr.span.file).text
                    [..expr.span.start as usize]
                    .trim_end_matches(['(', ' ', '-'])
                    .ends_with("(float)");
                if let Ok(double) = written.replace('_', "").parse::<f64>()
                    && !is_cast
                {
                    parts.literal.get_or_insert(expr.span);
                    parts.has_inexact_literal |= f64::from(float) != double;
                }
            }
            ExprKind::Unary(_, operand) => self.add(operand, parts),
            ExprKind::Binary(op, left, right) => {
                let is_scaling = match op {
                    BinaryOp::Multiply => is_power_of_two(left) || is_power_of_two(right),
                    BinaryOp::Divide => is_power_of_two(right),
                    _ => false,
                };
                let had_literal = parts.literal.take();
                self.add(left, parts);
                self.add(right, parts);
                parts.has_rounding |= parts.literal.is_some() && !is_scaling;
                parts.literal = had_literal.or(parts.literal);
            }
            ExprKind::Conditional(_, then, otherwise) => {
                self.add(then, parts);
                self.add(otherwise, parts);
            }
            _ => {
                parts.is_unlike_java |=
                    Variable::of(expr).is_some_and(|variable| self.unlike_java.contains(&variable))
            }
        }
    }
}

fn is_power_of_two(expr: &Expr) -> bool {
    const FRACTION: u32 = (1 << (f32::MANTISSA_DIGITS - 1)) - 1;
    matches!(expr.constant, Some(Constant::Float(value)) if value.to_bits() & FRACTION == 0)
}
