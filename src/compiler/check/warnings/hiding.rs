//! Warns where a local variable takes a value that was meant for a global or a field.

use super::{Script, Variable, initialisers, target_of, without_conversions};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A variable that is read, and that never has any value but its first constant.
struct Unset {
    span: Span,
    owner: Option<ClassId>,
}

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let program = script.program;
    let mut warnings: Vec<Diagnostic> = script
        .exprs()
        .filter_map(|expr| self_assignment(expr, program))
        .collect();
    let unset = unset_variables(script);
    for statement in script.statements() {
        let StmtKind::Let(id, Some(_)) = statement.kind else {
            continue;
        };
        let Local { name, span, ty, .. } = &program[id];
        let is_hidden = |outer: &&Unset| {
            let extent = outer.owner.map(|class| program[class].extent.range());
            outer.span.file == span.file
                && extent.is_none_or(|extent| extent.contains(&span.range().start))
        };
        let Some(outer) = unset
            .get(&(name.as_str(), ty))
            .into_iter()
            .flatten()
            .find(is_hidden)
        else {
            continue;
        };
        let problem = Warning::HidesUnsetVariable {
            name: name.clone(),
            line: script.line_of(outer.span),
        };
        let warning = Diagnostic::new(*span, problem);
        let written_type = Span {
            start: statement.span.start.min(span.start),
            ..span.at_start()
        };
        let is_alone =
            !script.sources.text(statement.span).contains(',') && !written_type.range().is_empty();
        warnings.push(if is_alone {
            warning.fix(written_type, "")
        } else {
            warning
        });
    }
    warnings
}

fn self_assignment(expr: &Expr, program: &Program) -> Option<Diagnostic> {
    let ExprKind::Assign(target, value) = &expr.kind else {
        return None;
    };
    match (&target.kind, &value.kind) {
        (ExprKind::Local(target), ExprKind::Local(value)) if target == value => {
            let name = program[*target].name.clone();
            Some(Diagnostic::new(expr.span, Warning::SelfAssignment { name }))
        }
        _ => None,
    }
}

fn unset_variables<'a>(script: &Script<'a>) -> FxHashMap<(&'a str, &'a Type), Vec<Unset>> {
    let program = script.program;
    let is_computed = |value: &Expr| {
        value.constant.is_none() && !matches!(without_conversions(value).kind, ExprKind::Null)
    };
    let mut excluded: FxHashSet<Variable> = initialisers(program)
        .filter(|(_, value)| is_computed(value))
        .map(|(variable, _)| variable)
        .chain(
            script
                .exprs()
                .filter_map(target_of)
                .filter_map(Variable::of),
        )
        .collect();
    let mut unset: FxHashMap<(&str, &Type), Vec<Unset>> = FxHashMap::default();
    for variable in script.exprs().filter_map(Variable::of) {
        let (name, ty, span, owner) = match variable {
            Variable::Global(id) if !program[id].is_final => (
                &program[id].name,
                &program[id].ty,
                program[id].span,
                program[id].owner,
            ),
            Variable::Field(id) if !program[id].is_final => (
                &program[id].name,
                &program[id].ty,
                program[id].span,
                Some(program[id].owner),
            ),
            _ => continue,
        };
        if excluded.insert(variable) {
            unset
                .entry((name, ty))
                .or_default()
                .push(Unset { span, owner });
        }
    }
    unset
}
