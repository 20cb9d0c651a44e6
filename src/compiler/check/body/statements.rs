//! Checks statements.

use super::scope::Exit;
use crate::compiler::check::Checker;
use crate::compiler::diagnostic::Diagnostic;
use crate::compiler::source::Span;
use crate::compiler::syntax::ast;
use crate::compiler::typed::*;

impl Checker<'_> {
    /// Checks statements in the current scope.
    pub(super) fn statements(&mut self, statements: &[ast::Stmt]) -> Vec<Stmt> {
        let mut checked: Vec<Stmt> = Vec::new();
        for statement in statements {
            match &statement.kind {
                _ if !self.has_room() => break,
                ast::StmtKind::Variables(variables) => {
                    self.local_variables(variables, &mut checked)
                }
                _ => checked.extend(self.statement(statement).map(|kind| Stmt {
                    kind,
                    span: statement.span,
                })),
            }
        }
        checked
    }

    pub(super) fn block(&mut self, block: &ast::Block) -> Block {
        self.scoped(&block.statements, block.span)
    }

    /// What an `if`, loop or rule controls, with or without braces.
    pub(super) fn body(&mut self, body: &ast::Stmt) -> Block {
        match &body.kind {
            ast::StmtKind::Block(block) => self.block(block),
            _ => self.scoped(std::slice::from_ref(body), body.span),
        }
    }

    fn scoped(&mut self, statements: &[ast::Stmt], span: Span) -> Block {
        let mark = self.context.scope_mark();
        let statements = self.statements(statements);
        self.leave_scope(mark, span);
        Block { statements, span }
    }

    pub(super) fn inside<T>(&mut self, exit: Exit, check: impl FnOnce(&mut Self) -> T) -> T {
        self.context.frame().exits.push(exit);
        let checked = check(self);
        self.context.frame().exits.pop();
        checked
    }

    fn loop_body(&mut self, body: &ast::Stmt) -> Block {
        self.inside(Exit::Loop, |this| this.body(body))
    }

    fn statement(&mut self, statement: &ast::Stmt) -> Option<StmtKind> {
        use ast::StmtKind as Tree;
        Some(match &statement.kind {
            Tree::Expr(expr) => StmtKind::Expr(self.effect(expr)),
            Tree::Block(block) => StmtKind::Block(self.block(block)),
            Tree::If {
                condition,
                then,
                otherwise,
            } => {
                if matches!(then.kind, Tree::Empty) {
                    let warning = Diagnostic::warning(
                        then.span,
                        "this `;` ends the `if`, so the code after it always runs",
                    );
                    self.report(warning.help("remove the `;`").fix(then.span, ""));
                }
                StmtKind::If {
                    condition: self.condition(condition),
                    then: self.body(then),
                    otherwise: otherwise.as_ref().map(|otherwise| self.body(otherwise)),
                }
            }
            Tree::While { condition, body } => StmtKind::While {
                condition: self.condition(condition),
                body: self.loop_body(body),
            },
            Tree::DoWhile { body, condition } => StmtKind::DoWhile {
                body: self.loop_body(body),
                condition: self.condition(condition),
            },
            Tree::For {
                init,
                condition,
                update,
                body,
            } => {
                let mark = self.context.scope_mark();
                let checked = StmtKind::For {
                    init: self.statements(init),
                    condition: condition
                        .as_ref()
                        .map(|condition| self.condition(condition)),
                    update: update.iter().map(|update| self.effect(update)).collect(),
                    body: self.loop_body(body),
                };
                self.leave_scope(mark, statement.span);
                checked
            }
            Tree::ForEach {
                variable,
                iterable,
                body,
            } => self.for_each(variable, iterable, body),
            Tree::Switch { value, cases } => self.switch(value, cases),
            Tree::Labeled(label, body) => self.labeled(label, body),
            Tree::Break(label) => {
                StmtKind::Break(self.jump(label.as_ref(), false, statement.span)?)
            }
            Tree::Continue(label) => {
                StmtKind::Continue(self.jump(label.as_ref(), true, statement.span)?)
            }
            Tree::Return(value) => {
                let Some(result) = self.context.frame().result.clone() else {
                    self.error_with_help(
                        statement.span,
                        "`return` is only for the inside of a function",
                        "check the braces above it",
                    );
                    return None;
                };
                StmtKind::Return(self.returned(value.as_ref(), result, statement.span))
            }
            Tree::Variables(_) | Tree::Empty | Tree::Error => return None,
        })
    }

    fn local_variables(&mut self, variables: &ast::Variables, checked: &mut Vec<Stmt>) {
        if variables.modifiers.is_static {
            let help =
                "move it to the top level of the file, where `static` makes it last the battle";
            self.error_with_help(
                variables.span,
                "a variable inside a function or block cannot be `static`",
                help,
            );
        }
        let is_final = variables.modifiers.is_final;
        for (declarator, ty) in variables
            .declarators
            .iter()
            .zip(self.declared_types(variables))
        {
            if !self.has_room() {
                return;
            }
            let id = self.new_local(
                &declarator.name,
                ty.clone().unwrap_or(Type::Error),
                is_final,
            );
            self.bring_into_scope(id);
            self.context.being_initialised.insert(id);
            let value = declarator
                .value
                .as_ref()
                .map(|value| self.initial_value(&declarator.name, ty.as_ref(), value));
            self.context.being_initialised.remove(&id);
            match &value {
                Some(value) => {
                    self.program[id].ty = ty.unwrap_or_else(|| value.ty.clone());
                    self.context.constants.extend(
                        value
                            .constant
                            .clone()
                            .filter(|_| is_final)
                            .map(|constant| (id, constant)),
                    );
                }
                None if is_final => self.report_final_without_value(&declarator.name),
                None => {}
            }
            checked.push(Stmt {
                kind: StmtKind::Let(id, value),
                span: variables.span,
            });
        }
    }

    /// An expression that stands as a statement, and so must do something.
    pub(super) fn effect(&mut self, expr: &ast::Expr) -> Expr {
        use ast::ExprKind as Tree;
        let checked = self.expression(expr, None);
        if checked.ty == Type::Error
            || matches!(
                expr.kind,
                Tree::Assign(..) | Tree::Step { .. } | Tree::Call(..) | Tree::New(..)
            )
        {
            return checked;
        }
        let error = Diagnostic::error(expr.span, "this value is worked out and then not used");
        self.report(match &expr.kind {
            Tree::Binary(BinaryOp::Equal, left, right) => {
                error.help("`==` compares; to assign, write `=`").fix(
                    Span {
                        start: left.span.end,
                        ..right.span.at_start()
                    },
                    " = ",
                )
            }
            Tree::Binary(op, left, _)
                if checked.ty.is_numeric() && matches!(left.kind, Tree::Name(_)) =>
            {
                error.help(format!(
                    "to change `{}`, write `{}=`",
                    self.quote(left.span),
                    op.symbol()
                ))
            }
            _ => error.help("a statement assigns something or calls a function"),
        });
        checked
    }

    fn for_each(
        &mut self,
        variable: &ast::Param,
        iterable: &ast::Expr,
        body: &ast::Stmt,
    ) -> StmtKind {
        let iterable = self.value(iterable, None);
        let element = match &iterable.ty {
            Type::Array(element) | Type::List(element) | Type::Map(element, _) => {
                (**element).clone()
            }
            Type::String => Type::Char,
            Type::Error => Type::Error,
            other => {
                let help = if other.is_numeric() {
                    "to count, write `for (int i = 0; i < n; i++)`"
                } else {
                    "it needs an array, a list, a map or a string"
                };
                self.error_with_help(
                    iterable.span,
                    format!("a `for` loop cannot go through {}", self.a_type(other)),
                    help,
                );
                Type::Error
            }
        };
        let ty = variable
            .ty
            .as_ref()
            .filter(|ty| !ty.is_var())
            .map_or(element.clone(), |ty| self.boxable_type(ty));
        if self.conversion(&element, &ty).is_none() {
            let message = format!(
                "each element is {}, not {}",
                self.a_type(&element),
                self.a_type(&ty)
            );
            let help = format!(
                "write `for ({} {} : ...)`",
                self.program.type_name(&element),
                variable.name.text
            );
            self.error_with_help(variable.name.span, message, help);
        }
        let (id, mark) = (
            self.new_local(&variable.name, ty, variable.is_final),
            self.context.scope_mark(),
        );
        self.bring_into_scope(id);
        let checked = StmtKind::ForEach {
            variable: id,
            iterable,
            body: self.loop_body(body),
        };
        self.leave_scope(mark, body.span);
        checked
    }

    fn labeled(&mut self, label: &ast::Name, body: &ast::Stmt) -> StmtKind {
        use ast::StmtKind as Tree;
        if self
            .context
            .frame()
            .exits
            .iter()
            .any(|exit| matches!(exit, Exit::Label { name, .. } if *name == label.text))
        {
            self.error(
                label.span,
                format!("the label `{}` is already in use here", label.text),
            );
        }
        let is_loop = matches!(
            body.kind,
            Tree::While { .. } | Tree::DoWhile { .. } | Tree::For { .. } | Tree::ForEach { .. }
        );
        if !is_loop
            && !matches!(
                body.kind,
                Tree::Block(_) | Tree::Switch { .. } | Tree::If { .. } | Tree::Error
            )
        {
            let help = format!(
                "to declare a variable, put its type first: `int {} = 0;`",
                label.text
            );
            self.error_with_help(
                label.span,
                "a name and `:` is a label, which goes before a loop, `switch`, `if` or block",
                help,
            );
            return StmtKind::Block(Block::default());
        }
        let kind = self.inside(
            Exit::Label {
                name: label.text.clone(),
                is_loop,
            },
            |this| this.statement(body),
        );
        let kind = kind.unwrap_or(StmtKind::Block(Block::default()));
        StmtKind::Labeled(
            label.text.clone(),
            Box::new(Stmt {
                kind,
                span: body.span,
            }),
        )
    }

    /// The label of a `break` or `continue`, if the jump has somewhere to go.
    fn jump(
        &mut self,
        label: Option<&ast::Name>,
        is_continue: bool,
        span: Span,
    ) -> Option<Option<String>> {
        let is_target = |exit: &Exit| match (exit, label) {
            (Exit::Label { name, is_loop }, Some(label)) => {
                *name == label.text && (*is_loop || !is_continue)
            }
            (Exit::Loop, None) => true,
            (Exit::Switch, None) => !is_continue,
            _ => false,
        };
        if self.context.frame().exits.iter().any(is_target) {
            return Some(label.map(|label| label.text.clone()));
        }
        match label {
            Some(label) => self.error(
                label.span,
                format!("no loop around here has the label `{}`", label.text),
            ),
            None if is_continue => self.error_with_help(
                span,
                "`continue` is only for loops",
                "to leave a function early, use `return`",
            ),
            None => self.error_with_help(
                span,
                "`break` is only for loops and `switch`",
                "to leave a function early, use `return`",
            ),
        }
        None
    }

    fn returned(&mut self, value: Option<&ast::Expr>, result: Type, span: Span) -> Option<Expr> {
        let what = if self.context.is_in_lambda() {
            "this lambda".to_owned()
        } else {
            format!("`{}`", self.quote(self.context.subject))
        };
        match (result, value) {
            (Type::Void | Type::Error, None) => {}
            (Type::Void, Some(value)) => {
                let found = self.expression(value, None).ty;
                let help = match found {
                    Type::Void | Type::Error | Type::Null => {
                        "write `return;` on its own".to_owned()
                    }
                    _ => format!(
                        "write `return;`, or change `void` to `{}`",
                        self.program.type_name(&found)
                    ),
                };
                self.error_with_help(
                    value.span,
                    format!("{what} is `void`, so it cannot return a value"),
                    help,
                );
            }
            (result, Some(value)) => return Some(self.value_of(value, &result)),
            (result, None) => {
                self.error(span, format!("{what} must return {}", self.a_type(&result)))
            }
        }
        None
    }
}
