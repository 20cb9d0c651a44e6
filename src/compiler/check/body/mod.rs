//! Checks code: initialisers, top-level statements, rules and the bodies of functions.

mod assignment;
mod builtin_members;
mod calls;
mod casts;
mod convert;
mod creation;
mod expressions;
mod fold;
mod functions;
mod jumps;
mod lambdas;
mod members;
mod mismatch;
mod names;
mod operators;
mod overload_errors;
mod overloads;
mod scope;
mod statements;
mod switch;
mod type_variables;
mod unknown_names;

pub(super) use scope::Context;

use super::{Checker, Unit, Variable};
use crate::compiler::diagnostic::check::{LimitError, VariableError};
use crate::compiler::limits;
use crate::compiler::syntax::ast::{self, Item};
use crate::compiler::typed::*;

/// What a module runs at the start of a round, before its classes' statics are fitted in.
#[derive(Default)]
pub(super) struct ModuleStartup {
    pub steps: Vec<Startup>,
    pub class_statics: Vec<(ClassId, Vec<Startup>)>,
}

impl<'a> Checker<'a> {
    pub(super) fn check_top_level(&mut self, unit: &'a Unit) -> ModuleStartup {
        let mut startup = ModuleStartup::default();
        for item in &unit.tree.items {
            match item {
                Item::Variables(variables) => startup
                    .steps
                    .extend(self.check_initialisers(variables, None)),
                Item::Statement(statement) => {
                    self.context = Context::at_startup(statement.span, None, false);
                    startup.steps.extend(
                        self.statements(std::slice::from_ref(statement))
                            .into_iter()
                            .map(Startup::Statement),
                    );
                }
                Item::Class(class) if class.kind != ast::ClassKind::Enum => {
                    let id = self.declared.class_ids[&class.name.span];
                    let statics = class
                        .fields
                        .iter()
                        .flat_map(|fields| self.check_initialisers(fields, Some(id)))
                        .collect();
                    startup.class_statics.push((id, statics));
                }
                _ => {}
            }
        }
        for item in &unit.tree.items {
            if let Item::Rule {
                condition,
                body,
                span,
            } = item
            {
                self.context = Context::in_function(*span, None, false, Type::Void);
                let rule = Rule {
                    span: *span,
                    condition: self.condition(condition),
                    body: self.body(body),
                };
                self.program.rules.push(rule);
            }
        }
        startup
    }

    fn check_initialisers(
        &mut self,
        variables: &ast::Variables,
        class: Option<ClassId>,
    ) -> Vec<Startup> {
        let mut steps: Vec<Startup> = Vec::new();
        for declarator in &variables.declarators {
            let (Some(value), name) = (&declarator.value, &declarator.name) else {
                continue;
            };
            let variable = self.declared.variables[&name.span];
            self.context =
                Context::at_startup(name.span, class, matches!(variable, Variable::Field(_)));
            let ty = match variable {
                Variable::Global(id) => self.program[id].ty.clone(),
                Variable::Field(id) => self.program[id].ty.clone(),
            };
            let is_inferred = self.declared.untyped.contains(&name.span);
            let value = self.initial_value(name, Some(&ty).filter(|_| !is_inferred), value);
            self.declared.untyped.remove(&name.span);
            let ty = if is_inferred { value.ty.clone() } else { ty };
            match variable {
                Variable::Global(id) => {
                    let global = &mut self.program[id];
                    global.ty = ty;
                    global.constant = value.constant.clone().filter(|_| global.is_final);
                    steps.push(Startup::Global(id, value));
                }
                Variable::Field(id) => {
                    self.program[id].ty = ty;
                    self.program[id].initialiser = Some(value);
                    let owner = self.program[id].owner;
                    self.program[owner]
                        .initialisers
                        .push(Initialiser::Field(id));
                }
            }
        }
        steps
    }

    /// Checks the initialiser of a variable. `declared` is absent for a `var`.
    fn initial_value(
        &mut self,
        name: &ast::Name,
        declared: Option<&Type>,
        value: &ast::Expr,
    ) -> Expr {
        if let Some(ty) = declared {
            return self.initialiser(value, ty);
        }
        let value = self.inferred_value(value);
        if value.ty == Type::Null {
            self.report(name.span, VariableError::InferredFromNull);
        } else if depth(&value.ty) > limits::TYPE_DEPTH {
            self.report(name.span, LimitError::TypeDepth);
        } else {
            return value;
        }
        expressions::error(value.span)
    }
}

fn depth(ty: &Type) -> usize {
    match ty {
        Type::Array(element) | Type::List(element) => 1 + depth(element),
        Type::Map(key, value) => 1 + depth(key).max(depth(value)),
        Type::Func(func) => {
            1 + func
                .params
                .iter()
                .chain([&func.result])
                .map(depth)
                .max()
                .unwrap_or(0)
        }
        _ => 0,
    }
}
