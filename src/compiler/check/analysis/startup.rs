//! Puts the start of a round in order. As in Java, a class's statics are set when first needed:
//! just before the first initialiser that could read them, or else at the end of their module.

use super::{functions, walk_function, walk_startup};
use crate::compiler::check::body::ModuleStartup;
use crate::compiler::typed::*;
use rustc_hash::{FxHashMap, FxHashSet};

struct Order<'a> {
    program: &'a Program,
    implementations: FxHashMap<Selector, Vec<FuncId>>,
    waiting: FxHashMap<ClassId, Vec<Startup>>,
    steps: Vec<Startup>,
}

/// The functions and selectors that have already been searched for uses of statics.
#[derive(Default)]
struct Seen {
    functions: FxHashSet<FuncId>,
    selectors: FxHashSet<Selector>,
}

pub(super) fn order(program: &Program, modules: Vec<ModuleStartup>) -> Vec<Startup> {
    let mut order = Order {
        program,
        implementations: FxHashMap::default(),
        waiting: FxHashMap::default(),
        steps: Vec::new(),
    };
    for (id, function) in functions(program) {
        if let FunctionKind::Method(selector) = function.kind {
            order.implementations.entry(selector).or_default().push(id);
        }
    }
    for module in modules {
        let classes: Vec<ClassId> = module
            .class_statics
            .iter()
            .map(|(class, _)| *class)
            .collect();
        order.waiting.extend(
            module
                .class_statics
                .into_iter()
                .filter(|(_, steps)| !steps.is_empty()),
        );
        order.add(module.steps, 0);
        for class in classes {
            order.add_class(class, 0);
        }
    }
    order.steps
}

impl Order<'_> {
    fn add(&mut self, steps: Vec<Startup>, depth: usize) {
        let mut seen = Seen::default();
        for step in steps {
            if !self.waiting.is_empty() && depth <= crate::compiler::limits::TYPES {
                for class in self.classes_used(&step, &mut seen) {
                    self.add_class(class, depth + 1);
                }
            }
            self.steps.push(step);
        }
    }

    fn add_class(&mut self, class: ClassId, depth: usize) {
        if let Some(steps) = self.waiting.remove(&class) {
            self.add(steps, depth);
        }
    }

    /// Returns the classes whose statics a step could use.
    fn classes_used(&self, step: &Startup, seen: &mut Seen) -> Vec<ClassId> {
        let program = self.program;
        let mut classes: Vec<ClassId> = Vec::new();
        let mut pending: Vec<FuncId> = Vec::new();
        let mut visit = |node: Node<'_>, pending: &mut Vec<FuncId>| {
            let Node::Expr(expr) = node else { return true };
            let mut dispatch = |selector: Selector| {
                if seen.selectors.insert(selector) {
                    pending.extend(self.implementations.get(&selector).into_iter().flatten());
                }
            };
            match &expr.kind {
                ExprKind::Global(id) if expr.constant.is_none() => {
                    classes.extend(program[*id].owner)
                }
                ExprKind::Call {
                    function,
                    dispatch: Dispatch::Virtual,
                    ..
                } if let FunctionKind::Method(selector) = program[*function].kind => {
                    dispatch(selector)
                }
                ExprKind::Call { function, .. }
                | ExprKind::New(function, _)
                | ExprKind::FunctionValue(function) => pending.push(*function),
                ExprKind::Concat(parts)
                    if parts
                        .iter()
                        .any(|part| !part.ty.is_primitive() && part.ty != Type::String) =>
                {
                    dispatch(Selector::TO_STRING)
                }
                _ => {}
            }
            true
        };
        walk_startup(step, &mut |node| visit(node, &mut pending));
        while let Some(function) = pending.pop() {
            if seen.functions.insert(function) {
                pending.extend(program[function].delegate.as_ref().map(|(to, _)| *to));
                walk_function(program, &program[function], &mut |node| {
                    visit(node, &mut pending)
                });
            }
        }
        classes
    }
}
