//! Checks the initialisers of globals and fields, and puts a class's in their order.

use super::expressions::{error, literal, node};
use super::lowering::text;
use super::{Context, block_step};
use crate::compiler::check::{Checker, Variable};
use crate::compiler::diagnostic::check::{LimitError, VariableError};
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

/// A constant may wait for at most this many others that are declared after it.
const CONSTANT_DEPTH: usize = 32;

enum Step<'a> {
    Variable(&'a ast::Name),
    Block(&'a ast::Initialiser),
}

impl Step<'_> {
    fn span(&self) -> Span {
        match self {
            Step::Variable(name) => name.span,
            Step::Block(block) => block.span,
        }
    }
}

/// Returns whether an expression has the form of one of Java's constant expressions.
fn may_be_constant(expr: &ast::Expr) -> bool {
    use ast::ExprKind as Tree;
    match &expr.kind {
        Tree::Literal(_) | Tree::Name(_) => true,
        Tree::Parenthesised(inner)
        | Tree::Member(inner, _)
        | Tree::Unary(_, inner)
        | Tree::Cast(_, inner) => may_be_constant(inner),
        Tree::Binary(_, left, right) => may_be_constant(left) && may_be_constant(right),
        Tree::Conditional(a, b, c) => [a, b, c].into_iter().all(|it| may_be_constant(it)),
        _ => false,
    }
}

impl<'a> Checker<'a> {
    pub(super) fn check_class_initialisers(&mut self, class: ClassId) {
        let info = self.class_info_mut(class);
        let was_checked = std::mem::replace(&mut info.has_checked_initialisers, true);
        let Some(tree) = info.tree.filter(|_| !was_checked) else {
            return;
        };
        self.check_enum_constants(class, tree);
        let declarators = tree.fields.iter().flat_map(|it| &it.declarators);
        let mut steps: Vec<Step<'a>> = declarators.map(|it| Step::Variable(&it.name)).collect();
        steps.extend(tree.initialisers.iter().map(Step::Block));
        steps.sort_by_key(Step::span);
        for step in steps {
            match step {
                Step::Variable(name) => match self.declared.variables.get(&name.span) {
                    Some(&Variable::Field(id)) => {
                        if let Some(value) = self.take_initial_value(name.span) {
                            self.program[id].initialiser = Some(value);
                            self.program[class]
                                .initialisers
                                .push(Initialiser::Field(id));
                        }
                    }
                    _ => {
                        let step = self.global_initialiser(name);
                        self.program[class].statics.extend(step);
                    }
                },
                Step::Block(block) => {
                    self.context = Context::at_startup(block.span, Some(class), !block.is_static);
                    self.context.sets_finals = true;
                    let body = self.block(&block.body);
                    match block.is_static {
                        true => self.program[class].statics.push(block_step(body)),
                        false => self.program[class]
                            .initialisers
                            .push(Initialiser::Block(body)),
                    }
                }
            }
        }
    }

    fn check_enum_constants(&mut self, class: ClassId, tree: &'a ast::Class) {
        let globals = self.class_info(class).enum_constants.clone();
        for (ordinal, (constant, global)) in (0..).zip(tree.constants.iter().zip(globals)) {
            let (name, span) = (&constant.name, constant.span);
            self.context = Context::at_startup(name.span, Some(class), false);
            let args = self.arguments(&constant.args);
            let ty = Type::Class(class);
            let Some((constructor, written, _)) =
                self.choose_constructor(&ty, None, name.span, args, span)
            else {
                continue;
            };
            let mut args = vec![
                text(&name.text, span),
                literal(Constant::Int(ordinal), span),
            ];
            args.extend(written);
            let object = match &constant.body {
                Some(body) => {
                    self.anonymous_object(body, ty.clone(), Some(constructor), args, span)
                }
                None => node(ExprKind::New(constructor, args), ty.clone(), span),
            };
            let object = self.reinterpret(object, &ty);
            let step = Startup::Global(global, self.with_temporaries(object));
            self.program[class].statics.push(step);
        }
    }

    pub(super) fn global_initialiser(&mut self, name: &ast::Name) -> Option<Startup> {
        let Variable::Global(id) = *self.declared.variables.get(&name.span)? else {
            return None;
        };
        Some(Startup::Global(id, self.take_initial_value(name.span)?))
    }

    fn take_initial_value(&mut self, name: Span) -> Option<Expr> {
        self.check_initialiser(name);
        self.declared.initial_values.remove(&name)
    }

    /// Returns the value of a `final` variable, if it is a constant. That holds wherever the
    /// variable is declared, so its initialiser may be checked out of turn.
    pub(super) fn constant_of(&mut self, variable: Variable) -> Option<Constant> {
        let (name, is_final) = match variable {
            Variable::Global(id) => (self.program[id].span, self.program[id].is_final),
            Variable::Field(id) => (self.program[id].span, self.program[id].is_final),
        };
        let ty = self.variable_type(variable);
        let declarator = self.declared.unchecked.get(&name);
        if is_final
            && (ty.is_primitive() || *ty == Type::String)
            && self.context.constant_depth < CONSTANT_DEPTH
            && declarator.is_some_and(|it| it.value.as_ref().is_some_and(may_be_constant))
        {
            self.check_initialiser(name);
        }
        match variable {
            Variable::Global(id) => self.program[id].constant.clone(),
            Variable::Field(id) => self.declared.field_constants.get(&id).cloned(),
        }
    }

    fn check_initialiser(&mut self, name: Span) {
        let Some(ast::Declarator {
            name,
            value: Some(value),
            ..
        }) = self.declared.unchecked.remove(&name)
        else {
            return;
        };
        let variable = self.declared.variables[&name.span];
        let mut context = match variable {
            Variable::Global(id) => Context::at_startup(name.span, self.program[id].owner, false),
            Variable::Field(id) => {
                Context::at_startup(name.span, Some(self.program[id].owner), true)
            }
        };
        context.constant_depth = self.context.constant_depth + 1;
        let outer = std::mem::replace(&mut self.context, context);
        let ty = self.variable_type(variable).clone();
        let is_inferred = self.declared.untyped.contains(&name.span);
        let value = self.initial_value(name, Some(&ty).filter(|_| !is_inferred), value);
        let value = self.with_temporaries(value);
        self.context = outer;
        self.declared.untyped.remove(&name.span);
        let ty = if is_inferred { value.ty.clone() } else { ty };
        match variable {
            Variable::Global(id) => {
                let global = &mut self.program[id];
                global.ty = ty;
                global.constant = value.constant.clone().filter(|_| global.is_final);
            }
            Variable::Field(id) => {
                self.program[id].ty = ty;
                if let Some(constant) = value.constant.clone().filter(|_| self.program[id].is_final)
                {
                    self.declared.field_constants.insert(id, constant);
                }
            }
        }
        self.declared.initial_values.insert(name.span, value);
    }

    /// Checks the initialiser of a variable. `declared` is absent for a `var`.
    pub(super) fn initial_value(
        &mut self,
        name: &ast::Name,
        declared: Option<&Type>,
        value: &'a ast::Expr,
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
        error(value.span)
    }
}

fn depth(ty: &Type) -> usize {
    ty.parts().map(|part| 1 + depth(part)).max().unwrap_or(0)
}
