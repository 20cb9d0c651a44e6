//! Walks the syntax tree.

use super::ast::*;

/// A part of the tree that may have other parts in it.
#[derive(Clone, Copy, Debug)]
pub enum Node<'a> {
    File(&'a File),
    Class(&'a Class),
    Function(&'a Function),
    Variables(&'a Variables),
    Block(&'a Block),
    Stmt(&'a Stmt),
    Expr(&'a Expr),
    Type(&'a TypeName),
}

impl<'a> Node<'a> {
    /// Visits this node and then, if `visit` returns true for it, all that it holds.
    pub fn walk(self, visit: &mut impl FnMut(Node<'a>) -> bool) {
        let mut pending: Vec<Node<'a>> = vec![self];
        while let Some(node) = pending.pop() {
            if visit(node) {
                let start = pending.len();
                Children(&mut pending).of(node);
                pending[start..].reverse();
            }
        }
    }

    /// Returns the parts in the order of the source, except that a class's are grouped by kind.
    pub fn children(self) -> Vec<Node<'a>> {
        let mut children: Vec<Node<'a>> = Vec::new();
        Children(&mut children).of(self);
        children
    }
}

struct Children<'a, 'v>(&'v mut Vec<Node<'a>>);

impl<'a> Children<'a, '_> {
    fn add<T: 'a>(&mut self, node: fn(&'a T) -> Node<'a>, parts: impl IntoIterator<Item = &'a T>) {
        self.0.extend(parts.into_iter().map(node));
    }

    fn of(&mut self, node: Node<'a>) {
        match node {
            Node::File(file) => file.items.iter().for_each(|item| self.item(item)),
            Node::Class(class) => self.class(class),
            Node::Function(function) => {
                self.add(
                    Node::Type,
                    function.type_params.iter().flat_map(|param| &param.bounds),
                );
                self.add(Node::Type, &function.result);
                self.params(&function.params);
                self.add(Node::Type, &function.throws);
                self.add(Node::Block, &function.body);
            }
            Node::Variables(variables) => {
                for declarator in &variables.declarators {
                    self.add(Node::Type, [&declarator.ty]);
                    self.add(Node::Expr, &declarator.value);
                }
            }
            Node::Block(block) => self.add(Node::Stmt, &block.statements),
            Node::Stmt(statement) => self.statement(statement),
            Node::Expr(expr) => self.expression(expr),
            Node::Type(ty) => match &ty.kind {
                TypeKind::Named(_, args) => self.add(Node::Type, args.iter().flatten()),
                TypeKind::Array(inner) | TypeKind::Wildcard(Some((_, inner))) => {
                    self.add(Node::Type, [&**inner])
                }
                TypeKind::Func(params, result) => {
                    self.add(Node::Type, params.iter().chain(result.as_deref()))
                }
                TypeKind::Wildcard(None) | TypeKind::Error => {}
            },
        }
    }

    fn item(&mut self, item: &'a Item) {
        match item {
            Item::Variables(variables) => self.add(Node::Variables, [variables]),
            Item::Function(function) => self.add(Node::Function, [function]),
            Item::Class(class) => self.add(Node::Class, [class]),
            Item::Initialiser(initialiser) => self.add(Node::Block, [&initialiser.body]),
            Item::Rule {
                condition, body, ..
            } => self.0.extend([Node::Expr(condition), Node::Stmt(body)]),
            Item::Statement(statement) => self.add(Node::Stmt, [statement]),
        }
    }

    fn params(&mut self, params: &'a [Param]) {
        self.add(Node::Type, params.iter().flat_map(|param| &param.ty));
    }

    fn class(&mut self, class: &'a Class) {
        self.add(
            Node::Type,
            class.type_params.iter().flat_map(|param| &param.bounds),
        );
        self.params(&class.components);
        self.add(Node::Type, class.extends.iter().chain(&class.implements));
        for constant in &class.constants {
            self.add(Node::Expr, &constant.args);
            self.add(Node::Class, &constant.body);
        }
        self.add(Node::Variables, &class.fields);
        self.add(
            Node::Block,
            class
                .initialisers
                .iter()
                .map(|initialiser| &initialiser.body),
        );
        self.add(Node::Function, &class.functions);
        self.add(Node::Class, &class.classes);
    }

    fn switch(&mut self, value: &'a Expr, cases: &'a [Case]) {
        self.add(Node::Expr, [value]);
        for case in cases {
            self.add(Node::Expr, &case.labels);
            self.add(Node::Block, [&case.body]);
        }
    }

    fn statement(&mut self, statement: &'a Stmt) {
        match &statement.kind {
            StmtKind::Variables(variables) => self.add(Node::Variables, [variables]),
            StmtKind::Expr(expr) | StmtKind::Yield(expr) | StmtKind::Throw(expr) => {
                self.add(Node::Expr, [expr])
            }
            StmtKind::Block(block) => self.add(Node::Block, [block]),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => {
                self.0.extend([Node::Expr(condition), Node::Stmt(then)]);
                self.add(Node::Stmt, otherwise.as_deref());
            }
            StmtKind::While { condition, body } => {
                self.0.extend([Node::Expr(condition), Node::Stmt(body)])
            }
            StmtKind::DoWhile { body, condition } => {
                self.0.extend([Node::Stmt(body), Node::Expr(condition)])
            }
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => {
                self.add(Node::Stmt, init);
                self.add(Node::Expr, condition.iter().chain(update));
                self.add(Node::Stmt, [&**body]);
            }
            StmtKind::ForEach {
                variable,
                iterable,
                body,
            } => {
                self.add(Node::Type, &variable.ty);
                self.0.extend([Node::Expr(iterable), Node::Stmt(body)]);
            }
            StmtKind::Switch { value, cases } => self.switch(value, cases),
            StmtKind::Labeled(_, body) => self.add(Node::Stmt, [&**body]),
            StmtKind::Return(value) => self.add(Node::Expr, value),
            StmtKind::Try {
                resources,
                body,
                catches,
                finally,
            } => {
                self.add(Node::Stmt, resources);
                self.add(Node::Block, [body]);
                for catch in catches {
                    self.add(Node::Type, &catch.types);
                    self.add(Node::Block, [&catch.body]);
                }
                self.add(Node::Block, finally);
            }
            StmtKind::Synchronized { lock, body } => {
                self.0.extend([Node::Expr(lock), Node::Block(body)])
            }
            StmtKind::Assert { condition, message } => {
                self.add(Node::Expr, [condition].into_iter().chain(message))
            }
            StmtKind::Class(class) => self.add(Node::Class, [&**class]),
            StmtKind::Break(_) | StmtKind::Continue(_) | StmtKind::Empty | StmtKind::Error => {}
        }
    }

    fn expression(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Literal(_)
            | ExprKind::Name(_)
            | ExprKind::This
            | ExprKind::Super
            | ExprKind::QualifiedThis(_)
            | ExprKind::QualifiedSuper(_)
            | ExprKind::Error => {}
            ExprKind::ClassLiteral(ty)
            | ExprKind::MethodReference(ReferenceTarget::Type(ty), _) => self.add(Node::Type, [ty]),
            ExprKind::MethodReference(ReferenceTarget::Expr(inner), _)
            | ExprKind::Parenthesised(inner)
            | ExprKind::Member(inner, _)
            | ExprKind::Unary(_, inner)
            | ExprKind::Step { target: inner, .. } => self.add(Node::Expr, [&**inner]),
            ExprKind::WithTypeArguments(member, types) => {
                self.add(Node::Expr, [&**member]);
                self.add(Node::Type, types);
            }
            ExprKind::Index(left, right)
            | ExprKind::Binary(_, left, right)
            | ExprKind::Assign(_, left, right) => {
                self.add(Node::Expr, [&**left, right]);
            }
            ExprKind::Call(callee, args) => {
                self.add(Node::Expr, [&**callee].into_iter().chain(args))
            }
            ExprKind::Conditional(condition, then, otherwise) => {
                self.add(Node::Expr, [&**condition, then, otherwise])
            }
            ExprKind::Cast(ty, value) => self.0.extend([Node::Type(ty), Node::Expr(value)]),
            ExprKind::InstanceOf(value, ty, _) => {
                self.0.extend([Node::Expr(value), Node::Type(ty)])
            }
            ExprKind::New {
                outer,
                ty,
                args,
                body,
            } => {
                self.add(Node::Expr, outer.as_deref());
                self.add(Node::Type, [ty]);
                self.add(Node::Expr, args);
                self.add(Node::Class, body.as_deref());
            }
            ExprKind::NewArray { ty, sizes, literal } => {
                self.add(Node::Type, [ty]);
                self.add(Node::Expr, sizes.iter().chain(literal.as_deref()));
            }
            ExprKind::ArrayLiteral(elements) => self.add(Node::Expr, elements),
            ExprKind::Lambda(params, body) => {
                self.params(params);
                self.0.push(match body {
                    LambdaBody::Expr(value) => Node::Expr(value),
                    LambdaBody::Block(block) => Node::Block(block),
                });
            }
            ExprKind::Switch { value, cases } => self.switch(value, cases),
        }
    }
}
