//! Checks for-each loops. One over an `Iterable` becomes a plain loop with an iterator.

use crate::compiler::check::Checker;
use crate::compiler::diagnostic::check::StatementError;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    pub(super) fn for_each(
        &mut self,
        variable: &ast::Param,
        iterable: &'a ast::Expr,
        body: &'a ast::Stmt,
    ) -> StmtKind {
        let iterable = self.value(iterable, None);
        let span = iterable.span;
        let element = match &iterable.ty {
            Type::Array(element) | Type::List(element) | Type::Map(element, _) => {
                (**element).clone()
            }
            Type::String => Type::Char,
            Type::Error => Type::Error,
            other if self.is_iterable(other) => {
                return self.iterator_loop(variable, iterable, body);
            }
            other => {
                self.report(
                    span,
                    StatementError::NotIterable {
                        ty: self.type_name(other),
                        is_number: other.is_numeric(),
                    },
                );
                Type::Error
            }
        };
        let id = self.loop_variable(variable, &element);
        let ty = &self.program[id].ty;
        // The back ends convert an element only in one plain step.
        let is_plain = self.erased(&element) == self.erased(ty) && !element.is_primitive()
            || (element.is_primitive() && ty.is_primitive())
            || self.is_subtype(&element, ty) && !element.is_primitive();
        if is_plain {
            let body = self.loop_body_with(id, None, body);
            return StmtKind::ForEach {
                variable: id,
                iterable,
                body,
            };
        }
        let variable = self.hidden_local(element, span);
        let body = self.loop_body_with(id, Some(self.read(variable, span)), body);
        StmtKind::ForEach {
            variable,
            iterable,
            body,
        }
    }

    fn is_iterable(&self, ty: &Type) -> bool {
        let classes = self
            .class_bounds(ty)
            .into_iter()
            .filter_map(|it| it.class());
        let mut all = classes.flat_map(|class| self.self_and_ancestors(class));
        all.any(|class| self.is_library_class(class, "java.lang.Iterable"))
    }

    fn iterator_loop(
        &mut self,
        variable: &ast::Param,
        iterable: Expr,
        body: &'a ast::Stmt,
    ) -> StmtKind {
        let span = iterable.span;
        let first = self.call_method(iterable, "iterator", Vec::new(), span);
        let iterator = self.hidden_local(first.ty.clone(), span);
        let has_next = self.call_method(self.read(iterator, span), "hasNext", Vec::new(), span);
        let next = self.call_method(self.read(iterator, span), "next", Vec::new(), span);
        let id = self.loop_variable(variable, &next.ty);
        let kind = StmtKind::Let(iterator, Some(first));
        StmtKind::For {
            init: vec![Stmt { kind, span }],
            condition: Some(has_next),
            update: Vec::new(),
            body: self.loop_body_with(id, Some(next), body),
        }
    }

    fn loop_variable(&mut self, variable: &ast::Param, element: &Type) -> LocalId {
        let ty = match variable.ty.as_ref().filter(|ty| !ty.is_var()) {
            Some(ty) if element.is_primitive() => self.boxable_type(ty),
            Some(ty) => self.value_type(ty),
            None => element.clone(),
        };
        let fits = self.conversion(element, &ty).is_some();
        if !fits {
            self.report(
                variable.name.span,
                StatementError::LoopVariableType {
                    variable: variable.name.text.clone(),
                    declared: self.type_name(&ty),
                    element: self.type_name(element),
                },
            );
        }
        self.new_local(&variable.name, ty, variable.is_final)
    }

    /// Checks the body with its variable in scope, and starts it by declaring that from `element`.
    fn loop_body_with(
        &mut self,
        variable: LocalId,
        element: Option<Expr>,
        body: &'a ast::Stmt,
    ) -> Block {
        let (ty, span) = (
            self.program[variable].ty.clone(),
            self.program[variable].span,
        );
        let value = element.map(|element| self.convert(element, &ty));
        let mark = self.context.scope_mark();
        self.bring_into_scope(variable);
        let mut block = self.loop_body(body);
        self.leave_scope(mark, body.span);
        if value.is_some() {
            let kind = StmtKind::Let(variable, value);
            block.statements.insert(0, Stmt { kind, span });
        }
        block
    }
}
