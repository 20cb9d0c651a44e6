//! Checks `try`, `throw` and `assert`.

use super::expressions::{error, literal, node};
use super::lowering::{null_test, test};
use super::overloads::Arg;
use crate::compiler::check::{Checker, name_at};
use crate::compiler::diagnostic::check::{JavaError, LimitError};
use crate::compiler::fault::Exception;
use crate::compiler::limits;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

fn block_of(kind: StmtKind, span: Span) -> Block {
    Block {
        statements: vec![Stmt { kind, span }],
        span,
    }
}

impl<'a> Checker<'a> {
    /// Returns whether a type can be thrown, and says so if it cannot.
    fn is_throwable(&mut self, ty: &Type, span: Span) -> bool {
        let throwable = self.library_class(Exception::Throwable.jdk_name());
        let is_one = throwable.is_some_and(|class| self.supertype(ty, class).is_some());
        if !is_one && *ty != Type::Error {
            let ty = self.type_name(ty);
            self.report(span, JavaError::NotThrowable { ty });
        }
        is_one
    }

    pub(super) fn throw(&mut self, value: &'a ast::Expr) -> StmtKind {
        let value = self.value(value, None);
        match self.library_class(Exception::Throwable.jdk_name()) {
            Some(class) if value.ty == Type::Null => {
                StmtKind::Throw(self.convert(value, &Type::Class(class)))
            }
            _ if self.is_throwable(&value.ty, value.span) => StmtKind::Throw(value),
            _ => StmtKind::Throw(error(value.span)),
        }
    }

    pub(super) fn try_statement(
        &mut self,
        resources: &'a [ast::Stmt],
        body: &'a ast::Block,
        catches: &'a [ast::Catch],
        finally: Option<&'a ast::Block>,
    ) -> StmtKind {
        let mark = self.context.scope_mark();
        // The engine turns its own faults into objects of these classes.
        for exception in Exception::ALL {
            self.library_class(exception.jdk_name());
        }
        let checked = self.with_resources(resources, body);
        self.leave_scope(mark, body.span);
        if catches.is_empty() && finally.is_none() {
            return StmtKind::Block(checked);
        }
        StmtKind::Try {
            body: checked,
            catches: catches.iter().map(|catch| self.catch(catch)).collect(),
            finally: finally.map(|block| self.block(block)),
        }
    }

    /// Lowers each resource to its declaration and `try { ... } finally { resource.close(); }`.
    fn with_resources(&mut self, resources: &'a [ast::Stmt], body: &'a ast::Block) -> Block {
        if let Some(extra) = resources.get(limits::PARAMETERS) {
            self.report(extra.span, LimitError::Parameters);
            return self.block(body);
        }
        let [resource, rest @ ..] = resources else {
            return self.block(body);
        };
        let span = resource.span;
        let mut statements = match &resource.kind {
            ast::StmtKind::Expr(named) => {
                let value = self.value(named, None);
                let kind = StmtKind::Let(self.hidden_local(value.ty.clone(), span), Some(value));
                vec![Stmt { kind, span }]
            }
            _ => self.statements(std::slice::from_ref(resource)),
        };
        let body = self.with_resources(rest, body);
        let Some(StmtKind::Let(variable, _)) = statements.last().map(|last| &last.kind) else {
            return body;
        };
        let close = self.call_method(self.read(*variable, span), "close", Vec::new(), span);
        let closing = StmtKind::If {
            condition: null_test(BinaryOp::NotEqual, self.read(*variable, span)),
            then: block_of(StmtKind::Expr(close), span),
            otherwise: None,
        };
        let extent = span.to(body.span);
        let kind = StmtKind::Try {
            body,
            catches: Vec::new(),
            finally: Some(block_of(closing, span)),
        };
        statements.push(Stmt { kind, span });
        Block {
            statements,
            span: extent,
        }
    }

    fn catch(&mut self, catch: &'a ast::Catch) -> Catch {
        let mut classes: Vec<ClassId> = Vec::new();
        for name in &catch.types {
            let ty = self.class_type(name);
            if self.is_throwable(&ty, name.span) {
                classes.extend(ty.class());
            }
        }
        let types = classes.iter().map(|&class| Type::Class(class));
        let ty = types.reduce(|a, b| self.common_type(&a, &b).unwrap_or(Type::Error));
        let variable = self.new_local(&catch.name, ty.unwrap_or(Type::Error), catch.is_final);
        let mark = self.context.scope_mark();
        self.bring_into_scope(variable);
        let body = self.block(&catch.body);
        self.leave_scope(mark, catch.span);
        Catch {
            classes,
            variable,
            body,
        }
    }

    /// Robocode runs with assertions off, so Java's never evaluate their conditions. A test at the
    /// top level of a class file is not Java, and keeps them.
    pub(super) fn ignores_assertions(&self, span: Span) -> bool {
        self.is_java(span.file) && self.context.class.is_some()
    }

    pub(super) fn assertion(
        &mut self,
        condition: &'a ast::Expr,
        message: Option<&'a ast::Expr>,
        span: Span,
    ) -> Expr {
        let mut condition = self.condition(condition);
        if self.ignores_assertions(span) {
            condition = test(
                BinaryOp::Or,
                literal(Constant::Boolean(true), span),
                condition,
            );
        }
        let Some(message) = message else {
            return self.builtin_call("assert(boolean)", vec![condition], span);
        };
        // The message is worked out only if the condition fails.
        let failed = Arg::Checked(literal(Constant::Boolean(false), span));
        let args = vec![failed, Arg::Checked(self.value(message, None))];
        let call = match self.builtin_functions(&name_at("assert", span), true) {
            Some(it) => self.unrecorded(|this| this.call_functions(it, args, None, span)),
            _ => error(span),
        };
        let check = StmtKind::If {
            condition: node(
                ExprKind::Unary(UnaryOp::Not, Box::new(condition)),
                Type::Boolean,
                span,
            ),
            then: block_of(StmtKind::Expr(call), span),
            otherwise: None,
        };
        self.block_expression(block_of(check, span), Type::Void)
    }
}
