//! Finds and reads variables: locals, fields, globals and the copies that a local class keeps.

use super::expressions::{error, literal, node};
use crate::compiler::api::Entry;
use crate::compiler::check::{Checker, Variable};
use crate::compiler::diagnostic::check::VariableError;
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::Name;
use crate::compiler::typed::*;

/// A variable that is declared outside the current function.
#[derive(Clone, Copy)]
pub(super) enum Outer {
    /// A member was found in this class around the current place.
    Variable(Variable, Option<ClassId>),
    /// The class keeps a copy of a local variable, at this index.
    Captured(ClassId, usize),
    /// A `JuniorRobot` inherits fields.
    Builtin(&'static Entry),
}

impl Checker<'_> {
    /// Looks up a field of the classes around the current place, or else a global of the file.
    pub(super) fn outer_variable(&self, name: &Name) -> Option<Outer> {
        let text = name.text.as_str();
        // A private member of an ancestor is not inherited, so it hides nothing.
        let mut hidden: Option<Outer> = None;
        for class in self.self_and_outers(self.context.class) {
            if let Some(variable) = self.class_variable(class, text) {
                let (is_private, owner, declared) = self.variable_access(variable);
                let found = Outer::Variable(variable, Some(class));
                if self.is_inherited(class, is_private, owner, declared, name.span) {
                    return Some(found);
                }
                hidden = hidden.or(Some(found).filter(|_| !self.is_library(declared.file)));
            }
            let mut captured = self.class_info(class).captured.iter();
            if let Some(entry) = self
                .robot_entries(class, text)
                .into_iter()
                .find(|it| it.is_field)
            {
                return Some(Outer::Builtin(entry));
            } else if let Some(at) = captured.position(|(it, _)| self.program[*it].name == text) {
                return Some(Outer::Captured(class, at));
            }
        }
        let global = self.names_of(name.span.file).variables.get(text);
        global.map(|&it| Outer::Variable(it, None)).or(hidden)
    }

    pub(super) fn is_inherited(
        &self,
        class: ClassId,
        is_private: bool,
        owner: Option<ClassId>,
        declared: Span,
        from: Span,
    ) -> bool {
        owner == Some(class) || (!is_private && self.is_accessible(false, owner, declared, from))
    }

    /// Returns whether a variable is private, its class, and the span of its name.
    fn variable_access(&self, variable: Variable) -> (bool, Option<ClassId>, Span) {
        match variable {
            Variable::Global(id) => {
                let global = &self.program[id];
                (global.is_private, global.owner, global.span)
            }
            Variable::Field(id) => {
                let field = &self.program[id];
                (field.is_private, Some(field.owner), field.span)
            }
        }
    }

    pub(super) fn variable_type(&self, variable: Variable) -> &Type {
        match variable {
            Variable::Global(id) => &self.program[id].ty,
            Variable::Field(id) => &self.program[id].ty,
        }
    }

    pub(super) fn outer_type(&self, outer: Outer) -> &Type {
        match outer {
            Outer::Variable(variable, _) => self.variable_type(variable),
            Outer::Captured(class, at) => &self.program[self.class_info(class).captured[at].0].ty,
            Outer::Builtin(entry) => &entry.result,
        }
    }

    pub(super) fn read_outer(&mut self, outer: Outer, name: &Name) -> Expr {
        match outer {
            Outer::Variable(variable @ Variable::Field(_), Some(class)) => {
                let object = self.enclosing_object(class, name.span, &name.text);
                self.variable(variable, Some(object), name, name.span)
            }
            Outer::Variable(variable, _) => self.variable(variable, None, name, name.span),
            Outer::Captured(class, at) => {
                let local = self.class_info(class).captured[at].0;
                self.record_reference(name.span, Symbol::Local(local));
                self.declared.captured_uses.push((name.span, local));
                self.captured(class, at, name.span)
            }
            Outer::Builtin(entry) => self.builtin_field(entry, None, name, name.span),
        }
    }

    pub(super) fn named_local(&mut self, name: &Name, id: LocalId) -> Expr {
        self.record_reference(name.span, Symbol::Local(id));
        // Java allows `int a = (a = 2) * a`, and the variable is then declared before its value.
        if self.context.assigned_name == Some(name.span) && self.is_java(name.span.file) {
            self.context.being_initialised.remove(&id);
        }
        if self.context.being_initialised.contains(&id) {
            self.report(
                name.span,
                VariableError::UsedInOwnInitialiser {
                    name: name.text.clone(),
                },
            );
            return error(name.span);
        }
        self.read(id, name.span)
    }

    /// Initialisers run in order, so one cannot read a later variable of the same file or class.
    pub(super) fn check_declared_earlier(&mut self, variable: Variable, name: &Name) {
        let (_, owner, declared) = self.variable_access(variable);
        let context = &self.context;
        let runs_together = context.is_startup
            && !context.is_in_lambda()
            && owner == context.class
            && matches!(variable, Variable::Field(_)) == context.has_this;
        let is_assigned = context.assigned_name == Some(name.span) && owner.is_some();
        if runs_together
            && !is_assigned
            && declared.start >= context.item_span.start
            && !self.declared.untyped.contains(&declared)
            && self.constant_of(variable).is_none()
        {
            self.report(
                name.span,
                VariableError::ForwardReference {
                    name: name.text.clone(),
                    line: self.line_of(declared),
                },
            );
        }
    }

    /// Reads a global, or a field of `object`.
    pub(super) fn variable(
        &mut self,
        variable: Variable,
        object: Option<Expr>,
        name: &Name,
        span: Span,
    ) -> Expr {
        let symbol = match variable {
            Variable::Global(id) => Symbol::Global(id),
            Variable::Field(id) => Symbol::Field(id),
        };
        let (is_private, owner, declared) = self.variable_access(variable);
        self.record_reference(name.span, symbol);
        self.check_access(name, is_private, owner, declared);
        if self.declared.untyped.contains(&declared) {
            self.report(
                name.span,
                VariableError::TypeNotYetInferred {
                    name: name.text.clone(),
                    line: self.line_of(declared),
                },
            );
        }
        let (constant, ty) = (
            self.constant_of(variable),
            self.variable_type(variable).clone(),
        );
        match (variable, object) {
            (Variable::Global(id), object) => {
                let value = Expr {
                    constant,
                    ..node(ExprKind::Global(id), ty, span)
                };
                match object {
                    Some(object) => self.after_evaluating(object, value),
                    None => value,
                }
            }
            (Variable::Field(id), Some(object)) => {
                // A constant has its value even before the object's initialisers have run.
                let is_read = self.context.assigned_name != Some(name.span);
                if let Some(constant) =
                    constant.filter(|_| is_read && self.is_this_or_outer(&object))
                {
                    return Expr {
                        ty,
                        ..literal(constant, span)
                    };
                }
                let seen = self.substitution(&object.ty, self.program[id].owner);
                let seen = self.member_type(&ty, &seen);
                let seen = if is_read {
                    seen.when_read()
                } else {
                    seen.when_written()
                };
                let field = node(ExprKind::Field(Box::new(object), id), ty, span);
                match is_read {
                    true => self.through_erasure(field, &seen),
                    false => self.reinterpret(field, &seen),
                }
            }
            (Variable::Field(_), None) => self.this(name.span, &name.text),
        }
    }

    pub(super) fn builtin_field(
        &mut self,
        entry: &Entry,
        object: Option<Expr>,
        name: &Name,
        span: Span,
    ) -> Expr {
        self.record_reference(name.span, Symbol::Api(entry.id));
        Expr {
            constant: entry.constant.clone(),
            ..node(
                ExprKind::Api(entry.id, object.into_iter().collect()),
                entry.result.clone(),
                span,
            )
        }
    }
}
