//! Builds `try` statements.

use super::{Builder, Built, Children, Pair, Rule};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::syntax::{ModifierTarget, StatementProblem};
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::*;

impl<'a> Builder<'a> {
    pub(super) fn try_statement(
        &mut self,
        mut children: Children<'a>,
        span: Span,
    ) -> Built<StmtKind> {
        let mut resources: Vec<Stmt> = Vec::new();
        if let Some(list) = children.accept(Rule::resources) {
            for resource in self.children(list) {
                resources.extend(self.variables_or_expressions(resource)?);
            }
        }
        let body = self.next_block(&mut children, span)?;
        let mut catches: Vec<Catch> = Vec::new();
        while let Some(clause) = children.accept(Rule::catch_clause) {
            catches.push(self.catch(clause)?);
        }
        let finally = children.next().map(|clause| {
            let mut parts = self.children(clause);
            self.next_block(&mut parts, span)
        });
        if resources.is_empty() && catches.is_empty() && finally.is_none() {
            let word = Span {
                end: span.start + "try".len() as u32,
                ..span
            };
            self.report(Diagnostic::new(word, StatementProblem::TryAlone));
        }
        Ok(StmtKind::Try {
            resources,
            body,
            catches,
            finally: finally.transpose()?,
        })
    }

    fn catch(&mut self, pair: Pair<'a>) -> Built<Catch> {
        let span = self.span(&pair);
        let mut children = self.children(pair);
        let is_final = self
            .modifiers(&mut children, ModifierTarget::Parameter)
            .is_final;
        let mut types: Vec<TypeName> = vec![self.type_name(children.required())?];
        while let Some(ty) = children.accept(Rule::type_name) {
            types.push(self.type_name(ty)?);
        }
        let name = self.declared_name(children.required());
        if let Some(stray) = children.accept(Rule::stray_parameters) {
            self.report_stray(&stray);
        }
        Ok(Catch {
            is_final,
            types,
            name,
            body: self.next_block(&mut children, span)?,
            span,
        })
    }
}
