//! Checks lambdas, and functions that are used as values.

use super::expressions::{error, node};
use super::names::{Functions, Receiver, Resolution};
use super::overloads::Arg;
use super::scope::Frame;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::diagnostic::check::{ExpressionError, NameError};
use crate::compiler::index::Symbol;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast::{self, LambdaBody, Name};
use crate::compiler::typed::*;

/// Makes the block of a lambda whose body is one expression.
fn expression_body(value: Expr, is_returned: bool) -> Block {
    let span = value.span;
    let kind = if is_returned {
        StmtKind::Return(Some(value))
    } else {
        StmtKind::Expr(value)
    };
    Block {
        statements: vec![Stmt { kind, span }],
        span,
    }
}

impl Checker<'_> {
    pub(super) fn lambda(
        &mut self,
        params: &[ast::Param],
        body: &LambdaBody,
        expected: Option<&Type>,
        span: Span,
    ) -> Expr {
        let written: Vec<Option<Type>> = params
            .iter()
            .map(|param| {
                param
                    .ty
                    .as_ref()
                    .filter(|ty| !ty.is_var())
                    .map(|ty| self.boxable_type(ty))
            })
            .collect();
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
                expression_body(self.expression_statement(expr), false)
            }
            (LambdaBody::Expr(expr), Some(Type::Error)) => {
                expression_body(self.expression(expr, Some(&Type::Error)), true)
            }
            (LambdaBody::Expr(expr), Some(ty)) => expression_body(self.value_of(expr, ty), true),
            (LambdaBody::Expr(expr), None) => {
                let value = self.expression(expr, None);
                let value = if value.ty == Type::Null {
                    self.convert(value, &Type::Object)
                } else {
                    value
                };
                let is_returned = value.ty != Type::Void;
                result = Some(value.ty.clone());
                expression_body(value, is_returned)
            }
        };
        self.leave_scope(mark, span);
        self.finish_lambda(locals, body, result.unwrap_or(Type::Error), span)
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
            (Some(ty @ Type::Func(func)), _) => {
                let agrees = |(written, wanted): (&Option<Type>, &Type)| {
                    written
                        .as_ref()
                        .is_none_or(|ty| ty == wanted || *ty == Type::Error)
                };
                if written.len() == func.params.len()
                    && written.iter().zip(&func.params).all(agrees)
                {
                    return (func.params.clone(), Some(func.result.clone()));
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
        let captures = self.context.frames.pop().unwrap_or_default().captures;
        let types: Vec<Type> = params
            .iter()
            .map(|&param| self.program[param].ty.clone())
            .collect();
        let ty = if result == Type::Error || types.contains(&Type::Error) {
            Type::Error
        } else {
            Type::func(types, result)
        };
        node(
            ExprKind::Lambda(Box::new(Lambda {
                params,
                captures,
                body,
            })),
            ty,
            span,
        )
    }

    /// Checks a value whose type is to be inferred. Only here does a function's name stand for it
    /// without a function being expected; elsewhere the author has more likely forgotten the `()`.
    pub(super) fn inferred_value(&mut self, expr: &ast::Expr) -> Expr {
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
        let has_object = matches!(functions.receiver, Receiver::Object(_) | Receiver::Super);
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
        match expected {
            Some(Type::Func(func)) if !has_object => {
                return self.forwarding_lambda(functions, func, span);
            }
            Some(Type::Func(_)) => {
                self.report(span, NameError::MethodAsValue { name });
            }
            Some(Type::Error) => {}
            _ => {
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
    fn forwarding_lambda(&mut self, functions: Functions, func: &FuncType, span: Span) -> Expr {
        self.context.frames.push(Frame::default());
        let declaring_frame = self.context.frames.len() - 1;
        let mut names = (0..).map(|number| format!("arg{number}"));
        let mut params: Vec<LocalId> = Vec::new();
        for ty in &func.params {
            let text = names
                .find(|name| !self.context.locals.contains_key(name))
                .unwrap_or_default();
            params.push(self.new_local(
                &Name {
                    text,
                    span: span.at_start(),
                },
                ty.clone(),
                false,
            ));
        }
        let args = params
            .iter()
            .map(|&param| Arg::Checked(self.local(param, declaring_frame, span)))
            .collect();
        let mut value = self.call_functions(functions, args, span);
        let is_returned = func.result != Type::Void;
        if is_returned {
            value = self.non_void(value);
            value = self.coerce(value, &func.result);
        }
        self.finish_lambda(
            params,
            expression_body(value, is_returned),
            func.result.clone(),
            span,
        )
    }
}
