//! Warns of variables that are never read, and of functions that were meant to be handlers.

use super::{functions, walk_program};
use crate::compiler::api::{self, Entry, Kind};
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::diagnostic::{Diagnostic, closest};
use crate::compiler::source::{FileId, Span};
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;

#[derive(Default)]
struct Uses {
    declared: Vec<LocalId>,
    locals: FxHashSet<LocalId>,
    globals: FxHashSet<GlobalId>,
    functions: FxHashSet<FuncId>,
    /// These are the spans of variables on the left of `=`, which does not read them.
    written: FxHashSet<Span>,
}

pub(super) fn check(program: &Program, is_robot: bool) -> Vec<Diagnostic> {
    let mut uses = Uses::default();
    walk_program(program, &mut |node| {
        uses.record(node);
        true
    });
    let unread_locals = uses
        .declared
        .iter()
        .filter(|id| !uses.locals.contains(id))
        .map(|&id| (&program[id].name, program[id].span));
    // A module's public variables are there for other scripts.
    let is_unexported =
        |global: &Global| global.is_private || (is_robot && global.span.file == FileId(0));
    let unread_globals = (0..)
        .map(GlobalId)
        .zip(&program.globals)
        .filter(|(id, global)| is_unexported(global) && !uses.globals.contains(id));
    let unread = unread_locals.chain(unread_globals.map(|(_, global)| (&global.name, global.span)));
    let mut warnings: Vec<Diagnostic> = unread
        .filter(|(name, _)| !name.starts_with('_'))
        .map(|(name, span)| Diagnostic::new(span, Warning::UnusedVariable { name: name.clone() }))
        .collect();
    warnings.extend(
        functions(program)
            .filter(|(id, _)| !uses.functions.contains(id))
            .filter_map(|(id, _)| misspelt_handler(program, id)),
    );
    warnings
}

impl Uses {
    fn record(&mut self, node: Node<'_>) {
        let expr = match node {
            Node::Expr(expr) => expr,
            Node::Stmt(Stmt {
                kind: StmtKind::Let(id, _),
                ..
            }) => return self.declared.push(*id),
            Node::Stmt(_) => return,
        };
        match &expr.kind {
            ExprKind::Assign(target, _) => self.written.insert(target.span),
            ExprKind::Local(id) if !self.written.contains(&expr.span) => self.locals.insert(*id),
            ExprKind::Global(id) if !self.written.contains(&expr.span) => self.globals.insert(*id),
            ExprKind::Call { function, .. } | ExprKind::FunctionValue(function) => {
                self.functions.insert(*function)
            }
            _ => false,
        };
    }
}

fn misspelt_handler(program: &Program, id: FuncId) -> Option<Diagnostic> {
    let function = &program[id];
    let (name, span) = (function.name.as_str(), function.span);
    let handlers = || {
        api::table()
            .entries
            .iter()
            .filter(|entry| entry.kind == Kind::Handler)
    };
    let is_exact = api::table()
        .named(name)
        .any(|entry| entry.kind == Kind::Handler);
    if function.owner.is_some() || is_exact || function.params.len() > 1 {
        return None;
    }
    let event = function.params.first().map(|&param| &program[param].ty);
    let takes_its_event = |entry: &&Entry| event == Some(&entry.params[0].ty);
    let starts_like_one = name.len() > 4 && name.to_lowercase().starts_with("on");
    // The parameter's type is the best evidence of which handler was meant, and then the name.
    let meant = closest(
        name,
        handlers().filter(takes_its_event).map(|entry| entry.name),
    )
    .or_else(|| {
        handlers()
            .find(takes_its_event)
            .filter(|_| starts_like_one)
            .map(|entry| entry.name)
    })
    .or_else(|| closest(name, handlers().map(|entry| entry.name)))
    .or_else(|| {
        handlers().map(|entry| entry.name).find(|handler| {
            starts_like_one && handler.to_lowercase().starts_with(&name.to_lowercase())
        })
    })?;
    let name = name.to_owned();
    Some(Diagnostic::new(span, Warning::MisspeltHandler { name }).suggest_spelling(meant))
}
