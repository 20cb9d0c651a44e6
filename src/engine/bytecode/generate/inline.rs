//! Copies small functions into their callers. Errors still show the call.

use super::emit::Label;
use super::{Body, Generator};
use crate::compiler::typed::{Dispatch, Expr, ExprKind, FuncId, Node, Stmt, StmtKind};
use crate::engine::bytecode::Register;

/// The size of the largest function that is inlined, in statements and expressions, counting those
/// of the functions that are inlined into it.
const LARGEST_INLINED: usize = 64;
const DEEPEST_INLINING: usize = 3;
/// Inlining stops at this many instructions, which bounds the compile time.
const CODE_BUDGET: usize = 100_000;

#[derive(Clone, Copy)]
pub(super) struct Inlined {
    /// The site of the call.
    pub site: u32,
    pub outcome: Outcome,
    pub end: Label,
}

/// What the caller does with the result.
#[derive(Clone, Copy)]
pub(super) enum Outcome {
    Store(Register),
    Jump { wanted: bool, target: Label },
}

impl<'a> Generator<'a> {
    pub(super) fn inlines(&mut self, id: FuncId, dispatch: Dispatch) -> bool {
        dispatch != Dispatch::Virtual
            && !self.is_for_debugging()
            && self.code.len() < CODE_BUDGET
            && self.inline_size(id, 0).is_some()
    }

    /// Returns the function's size if it is small and calls only functions that are inlined too,
    /// which rules out recursion.
    fn inline_size(&mut self, id: FuncId, depth: usize) -> Option<usize> {
        if depth == DEEPEST_INLINING {
            return None;
        }
        if let Some(&size) = self.inline_sizes.get(&(id, depth)) {
            return size;
        }
        let size = self.own_size(id).and_then(|(own, callees)| {
            let callees: Option<usize> = callees
                .into_iter()
                .map(|callee| self.inline_size(callee, depth + 1))
                .sum();
            Some(own + callees?).filter(|&size| size <= LARGEST_INLINED)
        });
        self.inline_sizes.insert((id, depth), size);
        size
    }

    fn own_size(&self, id: FuncId) -> Option<(usize, Vec<FuncId>)> {
        let (program, function) = (self.program, &self.program[id]);
        let mut size: usize = 1;
        let mut callees: Vec<FuncId> = function
            .delegate
            .iter()
            .map(|(delegate, _)| *delegate)
            .collect();
        let mut visit = |node: Node<'a>| {
            size += 1;
            match node {
                Node::Expr(expr) => match expr.kind {
                    ExprKind::Lambda(_) | ExprKind::FunctionValue(_) | ExprKind::Invoke(..) => {
                        size += LARGEST_INLINED
                    }
                    ExprKind::Call {
                        dispatch: Dispatch::Virtual,
                        ..
                    } => size += LARGEST_INLINED,
                    ExprKind::Call { function, .. } | ExprKind::New(function, _) => {
                        callees.push(function)
                    }
                    _ => {}
                },
                // A handler belongs to the function whose frame it runs in.
                Node::Stmt(Stmt {
                    kind: StmtKind::Try { .. },
                    ..
                }) => size += LARGEST_INLINED,
                Node::Stmt(_) => {}
            }
            size <= LARGEST_INLINED
        };
        function.body.as_ref()?;
        program.walk_call(function, &mut visit);
        (size <= LARGEST_INLINED).then_some((size, callees))
    }

    pub(super) fn emit_result(&mut self, value: &'a Expr, outcome: Outcome) {
        match outcome {
            Outcome::Store(register) => self.store(value, register),
            Outcome::Jump { wanted, target } => self.branch(value, wanted, target),
        }
    }

    /// The current site must be the call's. The arguments may be the caller's own variables.
    pub(super) fn inline(&mut self, id: FuncId, arguments: &[Register], outcome: Outcome) {
        let inlined = Inlined {
            site: self.frame.site,
            outcome,
            end: self.label(),
        };
        let callee = Body {
            function: id.0,
            inlined: Some(inlined),
            started: self.body.started.clone(),
            ..Body::default()
        };
        let caller = std::mem::replace(&mut self.body, callee);
        self.set_site(self.program[id].span, []);
        for (parameter, &argument) in self.parameters(id).into_iter().zip(arguments) {
            let register = if self.program[parameter].is_assigned {
                self.copied(argument)
            } else {
                argument
            };
            self.body.registers.insert(parameter, register);
        }
        self.function_body(id);
        self.bind_label(inlined.end);
        self.body = caller;
        self.frame.site = inlined.site;
    }
}
