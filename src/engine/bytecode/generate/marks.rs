//! The marks of a build for debugging. In an ordinary build nothing here emits anything.

use super::Generator;
use crate::compiler::source::Span;
use crate::compiler::typed::{Block, FunctionKind, LocalId, Stmt, StmtKind, Type};
use crate::engine::bytecode::marks::{Mark, Variable};
use crate::engine::bytecode::{Op, Register};

impl Generator<'_> {
    pub(super) fn is_for_debugging(&self) -> bool {
        self.marks.is_some()
    }

    pub(super) fn mark_statement(&mut self, statement: &Stmt) {
        let function = self.program.functions.get(self.body.function as usize);
        let is_made_up = match &statement.kind {
            StmtKind::Block(_) => true,
            // The checker adds statements that declare its temporaries or a loop's variable.
            StmtKind::Let(local, value) => {
                let name = self.program[*local].span;
                name == statement.span || name.start == name.end && value.is_none()
            }
            // An implicit constructor runs the author's initialiser blocks.
            _ => function.is_some_and(|it| it.is_implicit && it.kind != FunctionKind::Constructor),
        };
        if !is_made_up {
            self.mark_code(statement.span);
        }
    }

    pub(super) fn mark_code(&mut self, span: Span) {
        self.mark(span, span, None);
    }

    /// Marks the step from one pass of a loop to the next.
    pub(super) fn mark_next_pass(&mut self, statement: &Stmt) {
        let span = statement.span;
        match &statement.kind {
            StmtKind::DoWhile { condition, .. } => self.mark(condition.span, span, None),
            // Only the body sees the variables that the loop declares.
            StmtKind::For { body, .. } => {
                let anchor = body.statements.first().map_or(span, |first| first.span);
                self.mark(span, anchor, None)
            }
            // The variable has no value before the first pass.
            StmtKind::ForEach { variable, .. } => self.mark(span, span, Some(*variable)),
            _ => self.mark_code(span),
        }
    }

    /// Marks the closing brace of a `void` function, where its last statement's effect shows.
    pub(super) fn mark_end_of(&mut self, block: &Block) {
        let function = self.program.functions.get(self.body.function as usize);
        let is_body = function.is_some_and(|function| {
            function.result == Type::Void
                && !function.is_implicit
                && (function.body.as_ref()).is_some_and(|body| std::ptr::eq(body, block))
        });
        if is_body && block.span.start < block.span.end {
            let start = block.span.end - 1;
            self.mark_code(Span {
                start,
                ..block.span
            });
        }
    }

    /// Forgets the variables in this register and those above it, which are free again.
    pub(super) fn end_variables_from(&mut self, first: Register) {
        if self.is_for_debugging() {
            self.body.registers.retain(|_, register| *register < first);
        }
    }

    fn mark(&mut self, span: Span, anchor: Span, except: Option<LocalId>) {
        if !self.is_for_debugging() || span.start == span.end || self.program.is_library(span.file)
        {
            return;
        }
        let mut in_scope: Vec<(Register, LocalId)> = (self.body.registers.iter())
            .filter(|(local, _)| Some(**local) != except)
            .map(|(&local, &register)| (register, local))
            .collect();
        in_scope.sort();
        let program = self.program;
        let variables = in_scope
            .into_iter()
            .map(|(register, id)| Variable {
                name: program[id].name.clone(),
                span: program[id].span,
                register,
                ty: self.type_id(&program[id].ty),
                is_shared: program[id].is_shared(),
            })
            .collect();
        let (at, marks) = (self.code.len(), self.marks.get_or_insert_default());
        let number = marks.len() as u64;
        marks.push(Mark {
            at,
            span,
            line: 0,
            anchor,
            variables,
        });
        self.emit_k(Op::Mark, 0, 0, number);
    }
}
