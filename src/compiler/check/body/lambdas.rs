//! Checks lambdas, and functions that are used as values.

use super::expressions::{error, node};
use super::names::{Functions, Receiver, Resolution};
use super::overloads::Arg;
use super::scope::Frame;
use crate::compiler::check::{Checker, name_at};
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{ExpressionError, NameError};
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, LambdaBody};
use crate::compiler::typed::*;

impl<'a> Checker<'a> {
    pub(super) fn lambda(
        &mut self,
        params: &[ast::Param],
        body: &'a LambdaBody,
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let written = self.written_types(params, expected);
        let (types, mut result) = self.lambda_signature(written, body, expected, span);
        let locals: Vec<LocalId> = params
            .iter()
            .zip(&types)
            .map(|(param, ty)| self.new_local(&param.name, ty.clone(), param.is_final))
            .collect();

        let mark = self.context.scope_mark();
        self.context.frames.push(Frame {
            result: result.clone(),
            ..Frame::default()
        });
        for &local in &locals {
            self.bring_into_scope(local);
        }
        let body = match (body, &result) {
            (LambdaBody::Block(block), _) => self.block(block),
            (LambdaBody::Expr(expr), Some(Type::Void)) => {
                let value = self.expression_statement(expr);
                self.expression_body(value, false)
            }
            (LambdaBody::Expr(expr), Some(Type::Error)) => {
                let value = self.expression(expr, Some(&Type::Error));
                self.expression_body(value, true)
            }
            (LambdaBody::Expr(expr), Some(ty)) => {
                let value = self.value(expr, Some(ty));
                let value = self.returned(value, ty);
                self.expression_body(value, true)
            }
            (LambdaBody::Expr(expr), None) => {
                let value = self.expression(expr, None);
                let value = if value.ty == Type::Null {
                    self.convert(value, &Type::Object)
                } else {
                    value
                };
                let is_returned = value.ty != Type::Void;
                result = Some(value.ty.clone());
                self.expression_body(value, is_returned)
            }
        };
        self.leave_scope(mark, span);
        let lambda = self.finish_lambda(locals, body, result.unwrap_or(Type::Error), span);
        self.as_expected(lambda, expected)
    }

    /// Resolves the types that a lambda's parameters are written with.
    pub(super) fn written_types(
        &mut self,
        params: &[ast::Param],
        expected: Option<&Type>,
    ) -> Vec<Option<Type>> {
        let is_for_interface = expected.is_some_and(|ty| ty.class().is_some());
        let resolve = |param: &ast::Param| {
            let ty = param.ty.as_ref().filter(|ty| !ty.is_var())?;
            Some(if is_for_interface {
                self.value_type(ty)
            } else {
                self.boxable_type(ty)
            })
        };
        params.iter().map(resolve).collect()
    }

    /// Converts a value that a lambda or function returns, and notes its own type for inference.
    pub(super) fn returned(&mut self, value: Expr, result: &Type) -> Expr {
        if value.ty != Type::Null && self.context.is_in_lambda() {
            let earlier = self.context.frame().returned.take();
            let own = value.ty.boxed();
            let all = earlier.map(|it| self.common_type(&it, &own).unwrap_or(Type::Object));
            self.context.frame().returned = all.or(Some(own));
        }
        self.coerce(value, result)
    }

    /// Wraps a function in an object, if an interface is expected.
    pub(super) fn as_expected(&mut self, function: Expr, expected: Option<&Type>) -> Expr {
        match expected {
            Some(ty) if ty.class().is_some() && function.ty != Type::Error => {
                self.implement_with(function, ty)
            }
            _ => function,
        }
    }

    /// Returns the types of the parameters, and that of the result unless it is inferred from the
    /// body.
    fn lambda_signature(
        &mut self,
        written: Vec<Option<Type>>,
        body: &LambdaBody,
        expected: Option<&Type>,
        span: Span,
    ) -> (Vec<Type>, Option<Type>) {
        let given: Option<Vec<Type>> = written.iter().cloned().collect();
        match (expected, given) {
            (Some(ty), _) if let Some(func) = self.function_type(ty) => {
                // An interface's object casts its arguments, so the types need only be related.
                let agrees = |(written, wanted): (&Option<Type>, &Type)| {
                    written.as_ref().is_none_or(|written| {
                        [wanted, &Type::Error].contains(&written)
                            || (ty.class().is_some() && self.can_cast(wanted, written))
                    })
                };
                if written.len() == func.params.len()
                    && written.iter().zip(&func.params).all(agrees)
                {
                    let types = written.into_iter().zip(func.params);
                    let types = types.map(|(written, wanted)| written.unwrap_or(wanted));
                    return (types.collect(), Some(func.result));
                }
                self.report(
                    span,
                    ExpressionError::LambdaParameters {
                        expected: self.type_name(ty),
                    },
                );
            }
            (Some(Type::Error), _) => {}
            (Some(ty), _) => self.report(
                span,
                ExpressionError::UnexpectedLambda {
                    expected: self.type_name(ty),
                },
            ),
            (None, Some(given)) if matches!(body, LambdaBody::Expr(_)) => return (given, None),
            (None, _) => {
                self.report(span, ExpressionError::UntypedLambda);
            }
        }
        (
            written
                .into_iter()
                .map(|ty| ty.unwrap_or(Type::Error))
                .collect(),
            Some(Type::Error),
        )
    }

    fn finish_lambda(
        &mut self,
        params: Vec<LocalId>,
        body: Block,
        result: Type,
        span: Span,
    ) -> Expr {
        self.context.lambda_result = self.context.frames.pop().and_then(|it| it.returned);
        self.closure(params, body, result, span)
    }

    /// Checks a value whose type is to be inferred. Only here does a function's name stand for it
    /// without a function being expected; elsewhere the author has more likely forgotten the `()`.
    pub(super) fn inferred_value(&mut self, expr: &'a ast::Expr) -> Expr {
        if !matches!(
            expr.kind,
            ast::ExprKind::Name(_) | ast::ExprKind::Member(..)
        ) || !self.count_node()
        {
            return self.value(expr, None);
        }
        let resolution = self.resolve(expr);
        let own_type = match &resolution {
            Resolution::Functions(Functions { declared, .. }) if let [only] = declared[..] => Some(
                Type::func(self.param_types(only), self.program[only].result.clone()),
            ),
            _ => None,
        };
        self.as_value(resolution, expr.span, own_type.as_ref())
    }

    pub(super) fn function_value(
        &mut self,
        functions: Functions,
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let type_of = |function: FuncId| {
            Type::func(
                self.param_types(function),
                self.program[function].result.clone(),
            )
        };
        let is_plain = |&function: &FuncId| self.program[function].kind == FunctionKind::Plain;
        let has_object = matches!(functions.receiver, Receiver::Object(_) | Receiver::Super(_));
        let exact = functions
            .declared
            .iter()
            .copied()
            .find(|&function| expected == Some(&type_of(function)));
        if let Some(function) = exact.filter(is_plain).filter(|_| !has_object) {
            let ty = type_of(function);
            let Function {
                is_private,
                owner,
                span: declared,
                ..
            } = self.program[function];
            self.record_reference(functions.name.span, Symbol::Function(function));
            self.check_access(&functions.name, is_private, owner, declared);
            return node(ExprKind::FunctionValue(function), ty, span);
        }
        let name = self.excerpt(span).to_owned();
        match expected.and_then(|ty| self.function_type(ty)) {
            Some(func) if !has_object => {
                let lambda = self.calling_lambda(functions, &func, span);
                return self.as_expected(lambda, expected);
            }
            Some(_) => self.report(span, NameError::MethodAsValue { name }),
            None if expected == Some(&Type::Error) => {}
            None => {
                let takes_nothing = functions
                    .declared
                    .iter()
                    .any(|&declared| self.program[declared].params.is_empty())
                    || functions
                        .builtin
                        .iter()
                        .any(|entry| entry.params.is_empty());
                let problem = NameError::FunctionNotCalled {
                    name,
                    takes_nothing,
                };
                let mut diagnostic = Diagnostic::new(span, problem);
                if takes_nothing {
                    diagnostic = diagnostic.fix(span.at_end(), "()");
                }
                self.emit(diagnostic);
            }
        }
        error(span)
    }

    /// Reads `name` as `(a, b) -> name(a, b)`, which serves built-ins, methods and conversions
    /// alike.
    pub(super) fn calling_lambda(
        &mut self,
        functions: Functions,
        func: &FuncType,
        span: Span,
    ) -> Expr {
        self.forwarding_lambda(func, span, |this, args| {
            let args = args.into_iter().map(Arg::Checked).collect();
            this.call_functions(functions, args, Some(&func.result), span)
        })
    }

    /// Makes a lambda of type `func` that hands its arguments to `call`.
    pub(super) fn forwarding_lambda(
        &mut self,
        func: &FuncType,
        span: Span,
        call: impl FnOnce(&mut Self, Vec<Expr>) -> Expr,
    ) -> Expr {
        self.context.frames.push(Frame::default());
        let mut names = (0..).map(|number| format!("arg{number}"));
        let mut params: Vec<LocalId> = Vec::new();
        for ty in &func.params {
            let text = names
                .find(|name| !self.context.locals.contains_key(name))
                .unwrap_or_default();
            params.push(self.new_local(&name_at(text, span.at_start()), ty.clone(), false));
        }
        let args = self.read_all(&params, span);
        let mut value = call(self, args);
        let is_returned = func.result != Type::Void;
        if is_returned {
            value = self.non_void(value);
            value = self.returned(value, &func.result);
        }
        let body = self.expression_body(value, is_returned);
        self.finish_lambda(params, body, func.result.clone(), span)
    }
}
