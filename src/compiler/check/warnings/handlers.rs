//! Warns of methods in a robot's class that were meant to be handlers and are not.

use super::Script;
use crate::compiler::api::{self, Entry, Kind, RobotKind};
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::syntax::ast::{ExprKind, File, Function, Param, TypeKind};
use crate::compiler::syntax::visit::Node;
use rustc_hash::FxHashSet;

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let mut warnings: Vec<Diagnostic> = Vec::new();
    for tree in script.class_files.iter().map(|file| script.trees[file]) {
        let mentioned = mentioned_names(tree);
        let robots = tree
            .classes()
            .filter(|class| class.robot_parent().is_some());
        let methods = robots.flat_map(|class| &class.functions).filter(|method| {
            method.result.is_some()
                && !method.modifiers.is_override
                && !mentioned.contains(method.name.text.as_str())
        });
        warnings.extend(
            methods.filter_map(|method| check_method(method, script.program.metadata.kind)),
        );
    }
    warnings
}

fn mentioned_names(tree: &File) -> FxHashSet<&str> {
    let mut names: FxHashSet<&str> = FxHashSet::default();
    Node::File(tree).walk(&mut |node| {
        if let Node::Expr(expr) = node
            && let ExprKind::Name(name)
            | ExprKind::Member(_, name)
            | ExprKind::MethodReference(_, name) = &expr.kind
        {
            names.insert(&name.text);
        }
        true
    });
    names
}

fn check_method(method: &Function, kind: RobotKind) -> Option<Diagnostic> {
    let (name, span) = (method.name.text.clone(), method.name.span);
    let params: Vec<String> = method.params.iter().map(simple_type_name).collect();
    let Some(handler) = named(&name) else {
        let meant = meant(&name, &params)?;
        return Some(
            Diagnostic::new(span, Warning::MisspeltHandler { name }).suggest_spelling(meant),
        );
    };
    // The handlers of a `JuniorRobot` take nothing.
    let event = event_of(handler);
    (kind != RobotKind::Junior && params != [event.as_str()])
        .then(|| Diagnostic::new(span, Warning::HandlerWithoutEvent { name, event }))
}

fn simple_type_name(param: &Param) -> String {
    match param.ty.as_ref().map(|ty| &ty.kind) {
        Some(TypeKind::Named(path, _)) if let Some(name) = path.parts.last() => name.text.clone(),
        _ => String::new(),
    }
}

fn event_of(handler: &Entry) -> String {
    handler.params[0].ty.builtin_name()
}

pub(super) fn named(name: &str) -> Option<&'static Entry> {
    api::table()
        .named(name)
        .find(|entry| entry.kind == Kind::Handler)
}

/// Returns the handler that a function with this name and these types was probably meant to be.
pub(super) fn meant(name: &str, params: &[String]) -> Option<&'static str> {
    if named(name).is_some() || params.len() > 1 {
        return None;
    }
    let handlers = || {
        api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind == Kind::Handler)
    };
    let names = || handlers().map(|entry| entry.name);
    let of_event = || {
        handlers()
            .filter(|entry| params.first() == Some(&event_of(entry)))
            .map(|entry| entry.name)
    };
    let lower = name.to_lowercase();
    let starts_like_one = name.len() > 4 && lower.starts_with("on");
    // The parameter's type is the best evidence of which handler was meant, and then the name.
    closest(name, of_event())
        .or_else(|| of_event().next().filter(|_| starts_like_one))
        .or_else(|| closest(name, names()))
        .or_else(|| {
            names().find(|handler| starts_like_one && handler.to_lowercase().starts_with(&lower))
        })
}
