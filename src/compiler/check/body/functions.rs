//! Checks the bodies of functions and constructors.

use super::Context;
use crate::compiler::check::{CONSTRUCTOR, Checker};
use crate::compiler::diagnostic::check::CallError;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl Checker<'_> {
    pub(in crate::compiler::check) fn check_functions(&mut self) {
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
            // The object is not constructed yet, so the arguments cannot use it.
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
