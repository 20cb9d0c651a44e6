//! Looks at the checked program as a whole: control flow, start-up order, turns and warnings.

mod finals;
mod flow;
mod robot_kind;
mod sizes;
mod startup;
mod turns;

pub(super) use flow::can_complete;

use super::Checker;
use super::body::ModuleStartup;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(super) fn analyse(&mut self, modules: Vec<ModuleStartup>, is_robot: bool) {
        self.program.startup = startup::order(&self.program, modules);
        if self.is_incomplete {
            return;
        }
        self.check_robot_kind();
        let turns = turns::Turns::new(&self.program);
        let mut found: Vec<Diagnostic> = flow::check(&self.program, &|span| self.is_damaged(span));
        found.extend(finals::check(&self.program, &|span| self.is_damaged(span)));
        found.extend(turns.check_forbidden());
        found.extend(sizes::check(&self.program));
        // With parts of the program missing, these would be guesses.
        if self.error_count == 0 && found.is_empty() {
            found.extend(turns.check_loops());
            found.extend(self.likely_mistakes(is_robot));
            found.retain(|warning| !self.units[&warning.span.file].path.starts_with("std."));
        }
        for diagnostic in found {
            self.emit(diagnostic);
        }
    }
}

fn walk_startup<'a>(step: &'a Startup, visit: &mut dyn FnMut(Node<'a>) -> bool) {
    match step {
        Startup::Global(_, value) => value.walk(visit),
        Startup::Statement(statement) => statement.walk(visit),
        Startup::Class(_) => {}
    }
}

/// Visits the code that a call of the function runs directly, field initialisers included.
fn walk_function<'a>(
    program: &'a Program,
    function: &'a Function,
    visit: &mut dyn FnMut(Node<'a>) -> bool,
) {
    for arg in function.delegate.iter().flat_map(|(_, args)| args) {
        arg.walk(visit);
    }
    if let Some(class) = function
        .owner
        .filter(|_| function.kind == FunctionKind::Constructor)
    {
        for &field in &program[class].fields {
            if let Some(value) = &program[field].initialiser {
                value.walk(visit);
            }
        }
    }
    if let Some(body) = &function.body {
        body.walk(visit);
    }
}

/// Visits every piece of code once.
fn walk_program<'a>(program: &'a Program, visit: &mut dyn FnMut(Node<'a>) -> bool) {
    for step in &program.startup {
        walk_startup(step, visit);
    }
    for value in program
        .fields
        .iter()
        .filter_map(|field| field.initialiser.as_ref())
    {
        value.walk(visit);
    }
    for function in &program.functions {
        for arg in function.delegate.iter().flat_map(|(_, args)| args) {
            arg.walk(visit);
        }
        if let Some(body) = &function.body {
            body.walk(visit);
        }
    }
    for rule in &program.rules {
        rule.condition.walk(visit);
        rule.body.walk(visit);
    }
}

fn functions(program: &Program) -> impl Iterator<Item = (FuncId, &Function)> {
    (0..).map(FuncId).zip(&program.functions)
}
