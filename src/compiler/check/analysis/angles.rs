//! Warns where an angle is evidently in the wrong unit.

use super::walk_program;
use crate::compiler::api::{Entry, Kind};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Sources;
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Unit {
    Degrees,
    Radians,
}

/// The units of variables that keep their first value.
type Known = FxHashMap<LocalId, Unit>;

pub(super) fn check(program: &Program, sources: &Sources) -> Vec<Diagnostic> {
    let mut warnings: Vec<Diagnostic> = Vec::new();
    let mut known = Known::default();
    walk_program(program, &mut |node| {
        match node {
            Node::Stmt(Stmt {
                kind: StmtKind::Let(id, Some(value)),
                ..
            }) if !program[*id].is_assigned => {
                known.extend(unit_of(value, &known).map(|unit| (*id, unit)));
            }
            Node::Expr(Expr {
                kind: ExprKind::Api(id, args),
                ..
            }) => {
                let entry = id.entry();
                for (param, arg) in entry.params.iter().rev().zip(args.iter().rev()) {
                    warnings.extend(check_argument(entry, param.name, arg, &known, sources));
                }
            }
            Node::Expr(
                sum @ Expr {
                    kind: ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right),
                    ..
                },
            ) if unit_of(left, &known)
                .zip(unit_of(right, &known))
                .is_some_and(|(left, right)| left != right) =>
            {
                let warning = Diagnostic::warning(
                    sum.span,
                    "this mixes an angle in degrees with one in radians",
                );
                warnings.push(warning.help("use the `...Radians` form of both, or of neither"));
            }
            _ => {}
        }
        true
    });
    warnings
}

fn check_argument(
    entry: &Entry,
    param: &str,
    arg: &Expr,
    known: &Known,
    sources: &Sources,
) -> Option<Diagnostic> {
    let (given, wanted, converter) = match (param, unit_of(arg, known)) {
        ("radians", Some(Unit::Degrees)) => ("degrees", "radians", "toRadians"),
        ("radians", None) if is_round_degrees(arg) => ("degrees", "radians", "toRadians"),
        ("degrees", Some(Unit::Radians)) => ("radians", "degrees", "toDegrees"),
        _ => return None,
    };
    let warning = Diagnostic::warning(
        arg.span,
        format!(
            "`{}` takes {wanted}, but this looks like {given}",
            entry.name
        ),
    );
    Some(match entry.name {
        "toRadians" | "toDegrees" => warning.help("it needs no converting"),
        _ => warning
            .help(format!("convert it with `Math.{converter}(...)`"))
            .fix(
                arg.span,
                format!("Math.{converter}({})", sources.text(arg.span)),
            ),
    })
}

/// 45, 90, 180 and the like, which nobody means as radians.
fn is_round_degrees(arg: &Expr) -> bool {
    matches!(arg.constant, Some(Constant::Double(value)) if (15.0..=360.0).contains(&value.abs()) && value % 15.0 == 0.0)
}

fn unit_of(expr: &Expr, known: &Known) -> Option<Unit> {
    match &expr.kind {
        ExprKind::Local(id) => known.get(id).copied(),
        ExprKind::Unary(_, value) | ExprKind::Convert { value, .. } => unit_of(value, known),
        ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right) => {
            match (unit_of(left, known), unit_of(right, known)) {
                (Some(left), Some(right)) => (left == right).then_some(left),
                (left, right) => left.or(right),
            }
        }
        ExprKind::Api(id, _) => result_unit(id.entry()),
        _ => None,
    }
}

fn result_unit(entry: &Entry) -> Option<Unit> {
    let name = entry.name;
    let is_radians = matches!(name, "PI" | "asin" | "acos" | "atan" | "atan2" | "angleTo")
        || (name.starts_with("normal") && name.ends_with("Angle"));
    let is_angle_getter = entry.kind == Kind::Host
        && ["Heading", "Bearing", "TurnRemaining"]
            .iter()
            .any(|end| name.ends_with(end));
    if is_radians || name.ends_with("Radians") {
        Some(Unit::Radians)
    } else {
        (is_angle_getter || name.ends_with("Degrees")).then_some(Unit::Degrees)
    }
}
