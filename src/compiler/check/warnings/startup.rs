//! Warns where a bare script's start-up reads, through calls, a variable that is set further down.

use super::Script;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::Warning;
use crate::compiler::typed::*;
use rustc_hash::FxHashSet;

/// Code that a step of start-up may run.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Code {
    Function(FuncId),
    Statics(ClassId),
}

#[derive(Default)]
struct Search {
    unset: FxHashSet<GlobalId>,
    /// Ever fewer variables are unset, so code that has been searched need not be searched again.
    seen: FxHashSet<Code>,
    pending: Vec<Code>,
    reads: Vec<GlobalId>,
}

pub(super) fn check(script: &Script<'_>) -> Vec<Diagnostic> {
    let program = script.program;
    let mut search = Search::default();
    for step in &program.startup {
        if let Startup::Global(id, value) = step
            && program[*id].constant.is_none()
            && !is_default(value)
            && !script.class_files.contains(&program[*id].span.file)
        {
            search.unset.insert(*id);
        }
    }
    let mut warnings: Vec<Diagnostic> = Vec::new();
    for step in &program.startup {
        let span = match step {
            Startup::Global(_, value) => value.span,
            Startup::Statement(statement) => statement.span,
            Startup::Class(_) => continue,
        };
        step.walk(&mut |node| search.visit(node, program));
        search.reads.clear();
        while let Some(code) = search.pending.pop() {
            let reader = search.follow(code, program);
            for id in search.reads.drain(..).filter(|id| search.unset.remove(id)) {
                let problem = Warning::ReadBeforeSet {
                    name: program[id].name.clone(),
                    line: script.line_of(program[id].span),
                    reader: reader.to_owned(),
                };
                warnings.push(Diagnostic::new(span, problem));
            }
        }
        if let Startup::Global(id, _) = step {
            search.unset.remove(id);
        }
    }
    warnings
}

/// Returns whether an initialiser gives the value that its variable has anyway.
fn is_default(value: &Expr) -> bool {
    matches!(value.kind, ExprKind::Null)
        || matches!(
            value.constant,
            Some(
                Constant::Boolean(false)
                    | Constant::Int(0)
                    | Constant::Long(0)
                    | Constant::Float(0.0)
                    | Constant::Double(0.0)
            )
        )
}

impl Search {
    /// Searches some code, and returns its name.
    fn follow<'p>(&mut self, code: Code, program: &'p Program) -> &'p str {
        match code {
            Code::Function(id) => {
                let function = &program[id];
                self.add(
                    function
                        .delegate
                        .as_ref()
                        .map(|(to, _)| Code::Function(*to)),
                );
                self.add(function.owner.map(Code::Statics));
                program.walk_call(function, &mut |node| self.visit(node, program));
                match function.owner {
                    Some(class) if function.kind == FunctionKind::Constructor => {
                        &program[class].name
                    }
                    _ => &function.name,
                }
            }
            Code::Statics(class) => {
                for step in &program[class].statics {
                    step.walk(&mut |node| self.visit(node, program));
                }
                &program[class].name
            }
        }
    }

    fn add(&mut self, code: Option<Code>) {
        self.pending
            .extend(code.filter(|code| self.seen.insert(*code)));
    }

    fn visit(&mut self, node: Node<'_>, program: &Program) -> bool {
        let Node::Expr(expr) = node else { return true };
        match &expr.kind {
            ExprKind::Lambda(_) => return false,
            // Code that sets the variable itself does not depend on the initialiser.
            ExprKind::Assign(target, _) if let ExprKind::Global(id) = target.kind => {
                self.unset.remove(&id);
            }
            ExprKind::Global(id) if expr.constant.is_none() => {
                self.reads.extend(self.unset.get(id));
                self.add(program[*id].owner.map(Code::Statics));
            }
            ExprKind::Call { function, .. } | ExprKind::New(function, _) => {
                self.add(Some(Code::Function(*function)))
            }
            _ => {}
        }
        true
    }
}
