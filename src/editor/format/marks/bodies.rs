//! Marks statements and expressions.

use super::{Anchor, Break, Marker, Role, level_with, under};
use roboscript::compiler::source::Span;
use roboscript::compiler::syntax::ast::*;

fn is_simple(statement: &Stmt) -> bool {
    use StmtKind::*;
    matches!(
        statement.kind,
        Variables(_)
            | Expr(_)
            | Break(_)
            | Continue(_)
            | Return(_)
            | Yield(_)
            | Throw(_)
            | Assert { .. }
            | Empty
    )
}

impl Marker<'_> {
    pub(super) fn block(&mut self, block: &Block, owner: usize) {
        self.braces(block.span, owner);
        block
            .statements
            .iter()
            .for_each(|statement| self.statement_on_own_line(statement, under(owner)));
    }

    pub(super) fn statement_on_own_line(&mut self, statement: &Stmt, anchor: Option<Anchor>) {
        let first = self.first(statement.span);
        match &statement.kind {
            StmtKind::Class(class) => return self.class(class, anchor),
            StmtKind::Variables(variables) => return self.field(variables, anchor),
            _ => {}
        }
        let is_spare_semicolon = matches!(statement.kind, StmtKind::Empty)
            && matches!(self.code[first.saturating_sub(1)].text, "}" | ";");
        self.place(
            first,
            if is_spare_semicolon {
                Break::Never
            } else {
                Break::Line
            },
            anchor,
        );
        self.statement(statement);
    }

    /// Marks the statement that an `if`, a loop, a rule or a case with `->` controls.
    pub(super) fn body(&mut self, body: &Stmt, owner: usize) {
        if let StmtKind::Block(block) = &body.kind {
            return self.block(block, owner);
        }
        let first = self.first(body.span);
        self.place(
            first,
            if is_simple(body) {
                Break::AsWritten
            } else {
                Break::Line
            },
            under(owner),
        );
        self.code[first].role = Role::Body;
        self.statement(body);
    }

    /// Places the `else` or the `while` that goes on after `body`.
    fn sequel(&mut self, body: &Stmt, owner: usize) -> usize {
        let word = self.after(body.span);
        let before = if matches!(body.kind, StmtKind::Block(_)) {
            Break::Never
        } else {
            Break::Line
        };
        self.place(word, before, level_with(owner));
        word
    }

    fn statement(&mut self, statement: &Stmt) {
        let first = self.first(statement.span);
        match &statement.kind {
            StmtKind::Variables(variables) => self.variables(variables),
            StmtKind::Expr(expr)
            | StmtKind::Return(Some(expr))
            | StmtKind::Yield(expr)
            | StmtKind::Throw(expr) => self.expression(expr),
            StmtKind::Assert { condition, message } => {
                self.expressions([condition].into_iter().chain(message))
            }
            StmtKind::Class(class) => self.class(class, None),
            StmtKind::Synchronized { lock, body } => {
                self.expression(lock);
                self.block(body, first);
            }
            StmtKind::Try {
                resources,
                body,
                catches,
                finally,
            } => {
                resources
                    .iter()
                    .for_each(|resource| self.statement(resource));
                self.block(body, first);
                for catch in catches {
                    self.place(self.first(catch.span), Break::Never, level_with(first));
                    self.types(&catch.types);
                    self.block(&catch.body, first);
                }
                if let Some(block) = finally {
                    self.place(self.before(block.span), Break::Never, level_with(first));
                    self.block(block, first);
                }
            }
            StmtKind::Block(block) => self.block(block, first),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.expression(condition);
                self.body(then, first);
                let Some(otherwise) = otherwise else { return };
                let word = self.sequel(then, first);
                if !matches!(otherwise.kind, StmtKind::If { .. }) {
                    return self.body(otherwise, word);
                }
                // The `if` of an `else if`, and the `(` of an `if else (`, stay on the same line.
                for at in word + 1..=self.first(otherwise.span) {
                    self.place(at, Break::Never, level_with(word));
                }
                self.statement(otherwise);
            }
            StmtKind::While { condition, body } => {
                self.expression(condition);
                self.body(body, first);
            }
            StmtKind::DoWhile { body, condition } => {
                self.body(body, first);
                self.sequel(body, first);
                self.expression(condition);
            }
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => {
                init.iter().for_each(|statement| self.statement(statement));
                self.expressions(condition.iter().chain(update));
                self.body(body, first);
            }
            StmtKind::ForEach {
                variable,
                iterable,
                body,
            } => {
                self.parameters(std::slice::from_ref(variable));
                self.expression(iterable);
                self.body(body, first);
            }
            StmtKind::Switch { value, cases } => self.switch(value, cases, statement.span),
            StmtKind::Labeled(name, body) => {
                let colon = self.after(name.span);
                self.code[colon].role = Role::LabelEnd;
                self.place(self.first(body.span), Break::AsWritten, level_with(first));
                self.statement(body);
            }
            StmtKind::Break(_)
            | StmtKind::Continue(_)
            | StmtKind::Return(None)
            | StmtKind::Empty
            | StmtKind::Error => {}
        }
    }

    fn switch(&mut self, value: &Expr, cases: &[Case], span: Span) {
        let first = self.first(span);
        self.expression(value);
        self.braces(span, first);
        cases.iter().for_each(|case| self.case(case, first));
    }

    fn case(&mut self, case: &Case, switch: usize) {
        let (first, end) = (self.first(case.span), self.last(case.span));
        self.place(first, Break::Line, under(switch));
        self.expressions(&case.labels);
        if self.code[end].text == ":" {
            self.code[end].role = Role::LabelEnd;
        }
        match case.body.statements.as_slice() {
            [only] if case.is_arrow || matches!(only.kind, StmtKind::Block(_)) => {
                self.body(only, first)
            }
            statements => statements
                .iter()
                .for_each(|statement| self.statement_on_own_line(statement, under(first))),
        }
    }

    pub(super) fn expressions<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) {
        exprs.into_iter().for_each(|expr| self.expression(expr));
    }

    pub(super) fn expression(&mut self, expr: &Expr) {
        let (first, last) = (self.first(expr.span), self.last(expr.span));
        match &expr.kind {
            ExprKind::Literal(_)
            | ExprKind::Name(_)
            | ExprKind::This
            | ExprKind::Super
            | ExprKind::QualifiedThis(_)
            | ExprKind::QualifiedSuper(_)
            | ExprKind::Error => {}
            ExprKind::ClassLiteral(ty)
            | ExprKind::MethodReference(ReferenceTarget::Type(ty), _) => self.type_name(ty),
            ExprKind::WithTypeArguments(member, types) => {
                self.expression(member);
                self.types(types);
                let end = last.saturating_sub(1);
                if self.code[end].role == Role::Angle {
                    self.code[end].role = Role::CallAngle;
                }
            }
            ExprKind::Switch { value, cases } => self.switch(value, cases, expr.span),
            ExprKind::Parenthesised(inner)
            | ExprKind::Member(inner, _)
            | ExprKind::MethodReference(ReferenceTarget::Expr(inner), _) => self.expression(inner),
            ExprKind::Index(left, right)
            | ExprKind::Binary(_, left, right)
            | ExprKind::Assign(_, left, right) => {
                self.expressions([&**left, right]);
            }
            ExprKind::Call(callee, arguments) => {
                self.expressions([&**callee].into_iter().chain(arguments))
            }
            ExprKind::Unary(_, operand)
            | ExprKind::Step {
                target: operand,
                is_prefix: true,
                ..
            } => {
                self.code[first].role = Role::Prefix;
                self.expression(operand);
            }
            ExprKind::Step { target, .. } => {
                self.code[last].role = Role::Postfix;
                self.expression(target);
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                for at in [self.before(then.span), self.before(otherwise.span)] {
                    self.code[at].role = Role::Choice;
                }
                self.expressions([&**condition, then, otherwise]);
            }
            ExprKind::Cast(ty, operand) => {
                let end = self.code[first].partner;
                self.code[end].role = Role::CastEnd;
                self.type_name(ty);
                self.expression(operand);
            }
            ExprKind::InstanceOf(value, ty, _) => {
                self.expression(value);
                self.type_name(ty);
            }
            ExprKind::New {
                outer,
                ty,
                args,
                body,
            } => {
                self.type_name(ty);
                self.expressions(outer.as_deref().into_iter().chain(args));
                if let Some(class) = body {
                    self.class_body(class, self.first(ty.span));
                }
            }
            ExprKind::NewArray { ty, sizes, literal } => {
                self.type_name(ty);
                self.expressions(sizes.iter().chain(literal.as_deref()));
            }
            ExprKind::ArrayLiteral(elements) => self.array_literal(elements, first, last),
            ExprKind::Lambda(params, body) => {
                self.parameters(params);
                match body {
                    LambdaBody::Expr(value) => self.expression(value),
                    LambdaBody::Block(block) => self.lambda_block(block),
                }
            }
        }
    }

    /// A table whose rows start below its `{` also ends on a line of its own.
    fn array_literal(&mut self, elements: &[Expr], open: usize, close: usize) {
        (self.code[open].role, self.code[close].role) = (Role::ArrayBrace, Role::ArrayBrace);
        if self.ends_line(open) {
            self.code[close].before = Break::Line;
            if matches!(self.code[open.saturating_sub(1)].text, "=" | "]" | "return") {
                self.code[open].before = Break::Never;
            }
        }
        self.expressions(elements);
    }

    /// `() -> { count++; }` may stay on one line.
    fn lambda_block(&mut self, block: &Block) {
        let (open, close) = (self.first(block.span), self.last(block.span));
        self.block(block, self.before(block.span));
        if let [only] = block.statements.as_slice()
            && is_simple(only)
            && self.is_one_line(open, close)
            && self.code[open + 1..close.max(open + 1)]
                .iter()
                .all(|marked| marked.role != Role::BlockBrace)
        {
            let first = self.first(only.span);
            (self.code[first].before, self.code[close].before) = (Break::Never, Break::Never);
        }
    }
}
