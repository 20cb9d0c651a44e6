//! Warns where the built-in lists and maps do not do what the same Java does.

use super::{Script, Variable, returned_values, without_conversions};
use crate::compiler::api::Owner;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::source::Span;
use crate::compiler::typed::*;
use rustc_hash::FxHashMap;

/// On one of Java's views, these take entries out of the map.
const REMOVALS: [&str; 5] = ["clear", "remove", "removeAll", "removeIf", "retainAll"];
const SEARCHES: [&str; 8] = [
    "contains",
    "containsKey",
    "containsValue",
    "get",
    "getOrDefault",
    "indexOf",
    "lastIndexOf",
    "remove",
];

/// A local variable that holds a copy of a map's keys or values, or an iterator over one.
struct Copied {
    view: &'static str,
    is_iterator: bool,
    uses: usize,
    removals: Vec<Span>,
}

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let mut warnings = changes_to_copies(script);
    for expr in script.exprs() {
        let ExprKind::Api(id, args) = &expr.kind else {
            continue;
        };
        let (function, owner) = (id.entry().name, id.entry().owner);
        match args.get(1) {
            Some(item)
                if matches!(owner, Owner::Member("List" | "Map"))
                    && SEARCHES.contains(&function)
                    && matches!(item.ty, Type::List(_) | Type::Map(..)) =>
            {
                warnings.push(Diagnostic::new(
                    item.span,
                    Warning::CollectionsByIdentity { function },
                ));
            }
            Some(Expr {
                kind: ExprKind::Lambda(order),
                span,
                ..
            }) if function == "sort"
                && returned_values(&order.body).into_iter().all(is_never_zero) =>
            {
                warnings.push(Diagnostic::new(*span, Warning::ComparisonWithoutTies));
            }
            _ => {}
        }
    }
    warnings
}

fn is_never_zero(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Conditional(_, then, otherwise) => {
            is_never_zero(then) && is_never_zero(otherwise)
        }
        _ => matches!(value.constant, Some(Constant::Int(sign)) if sign != 0),
    }
}

fn changes_to_copies(script: &Script<'_>) -> Vec<Diagnostic> {
    let program = script.program;
    let mut copies: FxHashMap<Variable, Copied> = FxHashMap::default();
    for statement in script.statements() {
        if let StmtKind::Let(id, Some(value)) = &statement.kind
            && !program[*id].is_assigned
        {
            let iterated = method_call(value, program).filter(|(name, _)| *name == "iterator");
            if let Some(view) = copied_view(iterated.map_or(value, |(_, object)| object), program) {
                let copy = Copied {
                    view,
                    is_iterator: iterated.is_some(),
                    uses: 0,
                    removals: Vec::new(),
                };
                copies.insert(Variable::Local(*id), copy);
            }
        }
    }
    let warning =
        |span: Span, view: &'static str| Diagnostic::new(span, Warning::ChangeToCopy { view });
    let mut warnings: Vec<Diagnostic> = Vec::new();
    for expr in script.exprs() {
        if let Some(copy) = Variable::of(expr).and_then(|variable| copies.get_mut(&variable)) {
            copy.uses += 1;
        }
    }
    for statement in script.statements() {
        let StmtKind::Expr(call) = &statement.kind else {
            continue;
        };
        let Some((_, object)) =
            method_call(call, program).filter(|(name, _)| REMOVALS.contains(name))
        else {
            continue;
        };
        warnings.extend(copied_view(object, program).map(|view| warning(call.span, view)));
        if let Some(copy) =
            Variable::of(adapted(object, program)).and_then(|variable| copies.get_mut(&variable))
        {
            copy.removals.push(call.span);
        }
    }
    for copy in copies
        .values()
        .filter(|copy| copy.is_iterator || copy.uses == copy.removals.len())
    {
        warnings.extend(copy.removals.iter().map(|&span| warning(span, copy.view)));
    }
    warnings
}

/// Returns the name of a built-in's or a library class's method, and its object.
fn method_call<'a>(expr: &'a Expr, program: &'a Program) -> Option<(&'a str, &'a Expr)> {
    match &without_conversions(expr).kind {
        ExprKind::Api(id, args) => Some((id.entry().name, args.first()?)),
        ExprKind::Call { function, args, .. }
            if program.is_library(program[*function].span.file) =>
        {
            Some((&program[*function].name, args.first()?))
        }
        _ => None,
    }
}

/// Looks through the adapter that the checker puts around a built-in list for the library.
fn adapted<'a>(expr: &'a Expr, program: &Program) -> &'a Expr {
    let expr = without_conversions(expr);
    match &expr.kind {
        ExprKind::New(function, args) | ExprKind::Call { function, args, .. }
            if let [list] = &args[..]
                && list.span == expr.span
                && program.is_library(program[*function].span.file) =>
        {
            without_conversions(list)
        }
        _ => expr,
    }
}

fn copied_view(expr: &Expr, program: &Program) -> Option<&'static str> {
    let ExprKind::Api(id, _) = adapted(expr, program).kind else {
        return None;
    };
    let entry = id.entry();
    (entry.owner == Owner::Member("Map") && matches!(entry.name, "keySet" | "values"))
        .then_some(entry.name)
}
