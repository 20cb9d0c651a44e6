//! Checks code: initialisers, top-level statements, rules and the bodies of functions.

mod assignment;
mod calls;
mod convert;
mod creation;
mod expressions;
mod fold;
mod lambdas;
mod members;
mod mismatch;
mod names;
mod operators;
mod overloads;
mod scope;
mod statements;
mod switch;

pub(super) use scope::Context;

use super::{CONSTRUCTOR, Checker, Unit, Variable};
use crate::compiler::diagnostic::check::{CallError, LimitError, VariableError};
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
                Item::Class(class) => {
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
                }
            }
        }
        steps
    }

    /// The first value of a variable; without a `declared` type, that of a `var`.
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

    pub(super) fn check_functions(&mut self) {
        for id in (0..self.program.functions.len() as u32).map(FuncId) {
            let (function, tree) = (&self.program[id], self.declared.functions[id.0 as usize]);
            let (span, extent) = (function.span, function.extent);
            let is_constructor = function.kind == FunctionKind::Constructor;
            self.context = Context::in_function(
                span,
                function.owner,
                function.kind != FunctionKind::Plain,
                function.result.clone(),
            );
            self.context.is_constructor = is_constructor;
            for param in self.program[id].params.clone() {
                self.bring_into_scope(param);
            }
            let body = tree.and_then(|tree| tree.body.as_ref());
            let mut statements: &[ast::Stmt] = body.map_or(&[], |body| &body.statements);
            if is_constructor {
                self.program[id].delegate = self.delegation(id, &mut statements);
            }
            if body.is_some() || is_constructor {
                let block = Block {
                    statements: self.statements(statements),
                    span: body.map_or(span, |body| body.span),
                };
                self.program[id].body = Some(block);
            }
            self.leave_scope(0, extent);
        }
    }

    /// Takes a constructor's `super(...)` or `this(...)` off its statements, or implies `super()`.
    fn delegation(
        &mut self,
        constructor: FuncId,
        statements: &mut &[ast::Stmt],
    ) -> Option<(FuncId, Vec<Expr>)> {
        let class = self.program[constructor].owner?;
        let (parent, span) = (self.program[class].parent, self.program[constructor].span);
        if let Some(ast::Stmt {
            kind: ast::StmtKind::Expr(call),
            ..
        }) = statements.first()
            && let ast::ExprKind::Call(callee, args) = &call.kind
            && matches!(callee.kind, ast::ExprKind::This | ast::ExprKind::Super)
        {
            *statements = &statements[1..];
            let target = if matches!(callee.kind, ast::ExprKind::This) {
                Some(class)
            } else {
                parent
            };
            // The object is not ready yet.
            self.context.has_this = false;
            let args = self.arguments(args);
            if target.is_none()
                && !args.is_empty()
                && self.declared.classes[class.0 as usize].extends.is_empty()
            {
                self.report(
                    call.span,
                    CallError::SuperArgumentsWithoutParent {
                        class: self.program[class].name.clone(),
                    },
                );
            }
            let chosen = target
                .and_then(|target| self.choose_constructor(target, callee.span, args, call.span));
            self.context.has_this = true;
            return chosen;
        }
        let parent = parent?;
        let constructors = self.class_names[parent.0 as usize]
            .functions
            .get(CONSTRUCTOR)?;
        let plain = constructors.iter().find(|&&other| {
            self.program[other].params.is_empty() && !self.program[other].is_private
        });
        if plain.is_none() {
            self.report(
                span,
                CallError::NoDefaultConstructor {
                    class: self.program[class].name.clone(),
                    parent: self.program[parent].name.clone(),
                },
            );
            return None;
        }
        plain.map(|&plain| (plain, Vec::new()))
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
