//! Records diagnostics, and describes parts of the script for them.

use super::Checker;
use crate::compiler::diagnostic::check::UnknownName;
use crate::compiler::diagnostic::{Diagnostic, Problem, closest};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::{FuncId, LocalId, Type};

/// Longer source text is left out of messages.
const EXCERPT_BYTES: usize = 60;

impl<'a> Checker<'a> {
    pub(super) fn report(&mut self, span: Span, problem: impl Problem) {
        self.emit(Diagnostic::new(span, problem));
    }

    /// Records a diagnostic, unless it lies in code that already has a syntax error.
    pub(super) fn emit(&mut self, diagnostic: Diagnostic) {
        self.error_count += usize::from(diagnostic.is_error());
        if !self.is_damaged(diagnostic.span) {
            self.diagnostics.push(diagnostic);
        }
    }

    /// Reports an undeclared name. If the problem has no help, suggests the closest candidate.
    pub(super) fn report_unknown(
        &mut self,
        name: &ast::Name,
        problem: UnknownName,
        candidates: impl FnOnce(&Self) -> Vec<String>,
    ) {
        let may_be_declared = self
            .units
            .values()
            .any(|unit| unit.damage.may_declare(&name.text));
        if self.is_damaged(name.span) || name.text.is_empty() || may_be_declared {
            self.error_count += 1;
            return;
        }
        let mut diagnostic = Diagnostic::new(name.span, problem);
        // Searching is slow, so it is skipped for errors that will not be shown.
        if diagnostic.help.is_none() && self.error_count <= limits::DIAGNOSTICS {
            let candidates = candidates(self);
            if let Some(meant) = closest(&name.text, candidates.iter().map(String::as_str)) {
                diagnostic = diagnostic.suggest_spelling(meant);
            }
        }
        self.emit(diagnostic);
    }

    /// Returns whether the span touches code that the parser could not read.
    pub(super) fn is_damaged(&self, span: Span) -> bool {
        self.units[&span.file].damage.touches(span.range())
    }

    pub(super) fn line_of(&self, span: Span) -> usize {
        self.sources.file(span.file).line_of(span.start)
    }

    /// Returns source text for a message, or `...` if it is too long to show.
    pub(super) fn excerpt(&self, span: Span) -> &'a str {
        let text = self.sources.text(span);
        if text.len() > EXCERPT_BYTES || text.contains('\n') {
            "..."
        } else {
            text
        }
    }

    pub(super) fn type_name(&self, ty: &Type) -> String {
        self.program.type_name(ty)
    }

    /// Returns a function's name and parameters, as in `aim(double x, double y)`.
    pub(super) fn signature(&self, function: FuncId) -> String {
        let describe = |&param: &LocalId| {
            let param = &self.program[param];
            format!("{} {}", self.type_name(&param.ty), param.name)
        };
        let function = &self.program[function];
        let params: Vec<String> = function.params.iter().map(describe).collect();
        format!("{}({})", function.name, params.join(", "))
    }
}
