//! Warns where an angle is evidently in the wrong unit.

use super::walk_program;
use crate::compiler::api::{Builtin, Entry, Kind};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{AngleUnit, Warning};
use crate::compiler::source::Sources;
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

/// Maps each variable that keeps its first value to the unit of that value.
type LocalUnits = FxHashMap<LocalId, AngleUnit>;

pub(super) fn check(program: &Program, sources: &Sources) -> Vec<Diagnostic> {
    let mut warnings: Vec<Diagnostic> = Vec::new();
    let mut known = LocalUnits::default();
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
                warnings.push(Diagnostic::new(sum.span, Warning::MixedAngleUnits));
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
    known: &LocalUnits,
    sources: &Sources,
) -> Option<Diagnostic> {
    let (expected, converter) = match (param, unit_of(arg, known)) {
        ("radians", Some(AngleUnit::Degrees)) => (AngleUnit::Radians, "Math.toRadians"),
        ("radians", None) if is_round_degrees(arg) => (AngleUnit::Radians, "Math.toRadians"),
        ("degrees", Some(AngleUnit::Radians)) => (AngleUnit::Degrees, "Math.toDegrees"),
        _ => return None,
    };
    let is_converter = matches!(
        entry.builtin,
        Some(Builtin::MathToRadians | Builtin::MathToDegrees)
    );
    let problem = Warning::WrongAngleUnit {
        function: entry.name,
        expected,
        converter: (!is_converter).then_some(converter),
    };
    let warning = Diagnostic::new(arg.span, problem);
    if is_converter {
        return Some(warning);
    }
    Some(warning.fix(arg.span, format!("{converter}({})", sources.text(arg.span))))
}

/// Recognises 45, 90, 180 and the like, which nobody means as radians.
fn is_round_degrees(arg: &Expr) -> bool {
    let Some(Constant::Double(value)) = arg.constant else {
        return false;
    };
    (15.0..=360.0).contains(&value.abs()) && value % 15.0 == 0.0
}

fn unit_of(expr: &Expr, known: &LocalUnits) -> Option<AngleUnit> {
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

fn result_unit(entry: &Entry) -> Option<AngleUnit> {
    let name = entry.name;
    let is_pi = entry.constant == Some(Constant::Double(std::f64::consts::PI));
    let is_radians = is_pi
        || matches!(
            entry.builtin,
            Some(
                Builtin::MathAsin
                    | Builtin::MathAcos
                    | Builtin::MathAtan
                    | Builtin::MathAtan2
                    | Builtin::VecAngleTo
                    | Builtin::UtilsNormalAbsoluteAngle
                    | Builtin::UtilsNormalRelativeAngle
                    | Builtin::UtilsNormalNearAbsoluteAngle
            )
        );
    // Robocode's names tell the unit: an angle is in degrees unless its name ends in `Radians`.
    let is_angle_getter = entry.kind == Kind::Host
        && ["Heading", "Bearing", "TurnRemaining"]
            .iter()
            .any(|end| name.ends_with(end));
    if is_radians || name.ends_with("Radians") {
        Some(AngleUnit::Radians)
    } else {
        (is_angle_getter || name.ends_with("Degrees")).then_some(AngleUnit::Degrees)
    }
}
