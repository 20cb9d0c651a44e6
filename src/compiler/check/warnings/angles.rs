//! Warns where an angle is evidently in the wrong unit.

use super::{Script, Variable, initialisers, is_bundled, returned_values, without_conversions};
use crate::compiler::api::{Builtin, Entry, Kind};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{AngleUnit, Warning};
use crate::compiler::typed::*;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Something that has a unit if all the values that it is ever given have the same one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Variable(Variable),
    Result(FuncId),
}

type Units = FxHashMap<Holder, AngleUnit>;

/// Each round follows a unit through one more function or shared variable.
const ROUNDS: usize = 3;
/// The bundled modules take radians in every `double` parameter that has one of these names.
const BUNDLED_ANGLES: [&str; 5] = ["bearing", "direction", "heading", "offset", "turn"];

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let program = script.program;
    let known = units(program);
    let mut warnings: Vec<Diagnostic> = Vec::new();
    for expr in script.exprs() {
        match &expr.kind {
            ExprKind::Api(id, args) => {
                let entry = id.entry();
                for (param, arg) in entry.params.iter().rev().zip(args.iter().rev()) {
                    warnings.extend(check_argument(
                        script,
                        entry.name,
                        named_unit(param.name),
                        arg,
                        &known,
                    ));
                }
            }
            ExprKind::Call { function, args, .. } | ExprKind::New(function, args) => {
                let function = &program[*function];
                for (&param, arg) in function.params.iter().rev().zip(args.iter().rev()) {
                    let expected = parameter_unit(program, &program[param]);
                    warnings.extend(check_argument(
                        script,
                        &function.name,
                        expected,
                        arg,
                        &known,
                    ));
                }
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right)
                if unit_of(left, &known)
                    .zip(unit_of(right, &known))
                    .is_some_and(|(left, right)| left != right) =>
            {
                warnings.push(Diagnostic::new(expr.span, Warning::MixedAngleUnits));
            }
            _ => {}
        }
    }
    warnings
}

fn units(program: &Program) -> Units {
    // A `None` stands for values that cannot be seen.
    let mut values: IndexMap<Holder, Vec<Option<&Expr>>, FxBuildHasher> = IndexMap::default();
    for (variable, value) in initialisers(program).filter(|(_, value)| is_decimal(&value.ty)) {
        values
            .entry(Holder::Variable(variable))
            .or_default()
            .push(Some(value));
    }
    program.walk(&mut |node| {
        if let Some((variable, value)) = stored(node, program) {
            let is_declaration = matches!(node, Node::Stmt(_));
            let is_parameter = matches!(variable, Variable::Local(_)) && !is_declaration;
            let earlier = || if is_parameter { vec![None] } else { Vec::new() };
            values
                .entry(Holder::Variable(variable))
                .or_insert_with(earlier)
                .extend(value);
        }
        true
    });
    for (id, function) in (0..).map(FuncId).zip(&program.functions) {
        if let Some(body) = function
            .body
            .as_ref()
            .filter(|_| is_decimal(&function.result))
        {
            values.insert(
                Holder::Result(id),
                returned_values(body).into_iter().map(Some).collect(),
            );
        }
    }
    let mut known = Units::default();
    for _ in 0..ROUNDS {
        for (holder, values) in &values {
            let mut units = values
                .iter()
                .filter(|value| !value.is_some_and(is_zero))
                .map(|value| unit_of((*value)?, &known));
            match units
                .next()
                .flatten()
                .filter(|&first| units.all(|unit| unit == Some(first)))
            {
                Some(unit) => known.insert(*holder, unit),
                None => known.remove(holder),
            };
        }
    }
    known
}

/// Returns the decimal variable that a node declares or changes, with the value if it gives one.
fn stored<'a>(node: Node<'a>, program: &Program) -> Option<(Variable, Option<Option<&'a Expr>>)> {
    match node {
        Node::Stmt(Stmt {
            kind: StmtKind::Let(id, value),
            ..
        }) if is_decimal(&program[*id].ty) => {
            Some((Variable::Local(*id), value.as_ref().map(Some)))
        }
        Node::Expr(expr) if is_decimal(&expr.ty) => match &expr.kind {
            ExprKind::Assign(target, value) => Some((Variable::of(target)?, Some(Some(value)))),
            ExprKind::Compound {
                op: BinaryOp::Add | BinaryOp::Subtract,
                ..
            } => None,
            // Scaling may be a conversion between the units.
            ExprKind::Compound { target, .. } => Some((Variable::of(target)?, Some(None))),
            _ => None,
        },
        _ => None,
    }
}

fn is_decimal(ty: &Type) -> bool {
    matches!(ty, Type::Double | Type::Float)
}

fn is_zero(value: &Expr) -> bool {
    matches!(
        without_conversions(value).constant,
        Some(Constant::Int(0) | Constant::Double(0.0) | Constant::Float(0.0))
    )
}

fn named_unit(parameter: &str) -> Option<AngleUnit> {
    match parameter {
        "radians" => Some(AngleUnit::Radians),
        "degrees" => Some(AngleUnit::Degrees),
        _ => None,
    }
}

fn parameter_unit(program: &Program, param: &Local) -> Option<AngleUnit> {
    let is_bundled_angle = param.ty == Type::Double
        && BUNDLED_ANGLES.contains(&param.name.as_str())
        && program
            .modules
            .iter()
            .any(|module| module.file == param.span.file && is_bundled(module));
    named_unit(&param.name).or(is_bundled_angle.then_some(AngleUnit::Radians))
}

fn check_argument(
    script: &Script<'_>,
    function: &str,
    expected: Option<AngleUnit>,
    arg: &Expr,
    known: &Units,
) -> Option<Diagnostic> {
    // Small robots lock their radar by swinging it back further than it had left to go.
    let is_radar_lock = function == "setTurnRadarLeftRadians"
        && script
            .sources
            .text(arg.span)
            .contains("getRadarTurnRemaining");
    let expected = expected.filter(|_| !is_radar_lock)?;
    let converter = match (expected, unit_of(arg, known)) {
        (AngleUnit::Radians, Some(AngleUnit::Degrees)) => "Math.toRadians",
        (AngleUnit::Radians, None) if is_round_degrees(arg) => "Math.toRadians",
        (AngleUnit::Degrees, Some(AngleUnit::Radians)) => "Math.toDegrees",
        _ => return None,
    };
    let is_converter = matches!(function, "toRadians" | "toDegrees");
    let problem = Warning::WrongAngleUnit {
        function: function.to_owned(),
        expected,
        converter: (!is_converter).then_some(converter),
    };
    let warning = Diagnostic::new(arg.span, problem);
    if is_converter {
        return Some(warning);
    }
    Some(warning.fix(
        arg.span,
        format!("{converter}({})", script.sources.text(arg.span)),
    ))
}

/// Recognises 45, 90, 180 and the like, which nobody means as radians.
fn is_round_degrees(arg: &Expr) -> bool {
    let Some(Constant::Double(value)) = arg.constant else {
        return false;
    };
    (15.0..=360.0).contains(&value.abs()) && value % 15.0 == 0.0
}

fn unit_of(expr: &Expr, known: &Units) -> Option<AngleUnit> {
    match &expr.kind {
        ExprKind::Call {
            function,
            dispatch: Dispatch::Direct,
            ..
        } => known.get(&Holder::Result(*function)).copied(),
        ExprKind::Unary(_, value) | ExprKind::Convert { value, .. } => unit_of(value, known),
        ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract, left, right) => {
            match (unit_of(left, known), unit_of(right, known)) {
                (Some(left), Some(right)) => (left == right).then_some(left),
                (left, right) => left.or(right),
            }
        }
        ExprKind::Api(id, _) => result_unit(id.entry()),
        _ => known.get(&Holder::Variable(Variable::of(expr)?)).copied(),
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
