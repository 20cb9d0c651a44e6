//! Finds code that compiles but is probably not what its author meant. The program has no errors.

mod angles;
mod collections;
mod handlers;
mod hiding;
mod numbers;
mod polling;
mod startup;
mod unused;

use super::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::{FileId, Sources, Span};
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// What the passes look at.
struct Script<'a> {
    program: &'a Program,
    sources: &'a Sources,
    /// These are the author's files, without the bundled modules and the library.
    trees: FxHashMap<FileId, &'a ast::File>,
    class_files: FxHashSet<FileId>,
    /// This is all the code in those files, parents first.
    nodes: Vec<Node<'a>>,
    is_robot: bool,
}

impl Checker<'_> {
    pub(super) fn likely_mistakes(&self, is_robot: bool) -> Vec<Diagnostic> {
        let program = &self.program;
        let trees: FxHashMap<FileId, &ast::File> = program
            .modules
            .iter()
            .filter(|module| !module.is_library && !is_bundled(module))
            .map(|module| (module.file, &self.units[&module.file].tree))
            .collect();
        let mut nodes: Vec<Node<'_>> = Vec::new();
        program.walk(&mut |node| {
            let (Node::Stmt(Stmt { span, .. }) | Node::Expr(Expr { span, .. })) = node;
            let is_own = trees.contains_key(&span.file);
            nodes.extend(is_own.then_some(node));
            is_own
        });
        let class_files = trees
            .iter()
            .filter(|(_, tree)| tree.is_class_file())
            .map(|(file, _)| *file)
            .collect();
        let script = Script {
            program,
            sources: self.sources,
            trees,
            class_files,
            nodes,
            is_robot,
        };
        let passes = [
            angles::check,
            collections::check,
            handlers::check,
            hiding::check,
            numbers::check,
            polling::check,
            startup::check,
            unused::check,
        ];
        passes
            .iter()
            .flat_map(|pass| pass(&script))
            .filter(|warning| script.trees.contains_key(&warning.span.file))
            .collect()
    }
}

impl<'a> Script<'a> {
    fn exprs(&self) -> impl Iterator<Item = &'a Expr> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Expr(expr) => Some(*expr),
            Node::Stmt(_) => None,
        })
    }

    fn statements(&self) -> impl Iterator<Item = &'a Stmt> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Stmt(statement) => Some(*statement),
            Node::Expr(_) => None,
        })
    }

    fn line_of(&self, span: Span) -> usize {
        self.sources.file(span.file).line_of(span.start)
    }
}

fn is_bundled(module: &Module) -> bool {
    module.path.starts_with("std.")
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable {
    Local(LocalId),
    Global(GlobalId),
    Field(FieldId),
}

impl Variable {
    fn of(expr: &Expr) -> Option<Variable> {
        match expr.kind {
            ExprKind::Local(id) => Some(Variable::Local(id)),
            ExprKind::Global(id) => Some(Variable::Global(id)),
            ExprKind::Field(_, id) => Some(Variable::Field(id)),
            _ => None,
        }
    }
}

/// Yields each global and field that has an initialiser, with that.
fn initialisers(program: &Program) -> impl Iterator<Item = (Variable, &Expr)> {
    let statics = program.classes.iter().flat_map(|class| &class.statics);
    let globals = program
        .startup
        .iter()
        .chain(statics)
        .filter_map(|step| match step {
            Startup::Global(id, value) => Some((Variable::Global(*id), value)),
            _ => None,
        });
    let fields = (0..)
        .map(FieldId)
        .zip(&program.fields)
        .filter_map(|(id, field)| Some((Variable::Field(id), field.initialiser.as_ref()?)));
    globals.chain(fields)
}

/// Returns what an assignment, a compound assignment or a step changes.
fn target_of(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Assign(target, _)
        | ExprKind::Compound { target, .. }
        | ExprKind::Step { target, .. } => Some(target),
        _ => None,
    }
}

fn without_conversions(mut expr: &Expr) -> &Expr {
    while let ExprKind::Convert { value, .. } = &expr.kind {
        expr = value;
    }
    expr
}

/// Returns the values that a function's or a lambda's own `return` statements give.
fn returned_values(body: &Block) -> Vec<&Expr> {
    let mut values: Vec<&Expr> = Vec::new();
    body.walk(&mut |node| {
        if let Node::Stmt(Stmt {
            kind: StmtKind::Return(value),
            ..
        }) = node
        {
            values.extend(value);
        }
        matches!(node, Node::Stmt(_))
    });
    values
}
