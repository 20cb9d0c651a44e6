//! Makes the nodes of statements and expressions.

use super::{Node, NodeBuilder, parameter, type_name, typed};
use roboscript::compiler::syntax::ast::*;

impl NodeBuilder<'_> {
    pub(super) fn block(&self, block: &Block) -> Node {
        Node::new("Block", block.span).with(
            block
                .statements
                .iter()
                .flat_map(|statement| self.statement(statement)),
        )
    }

    pub(super) fn part(&self, role: &str, statement: &Stmt) -> Vec<Node> {
        self.statement(statement)
            .into_iter()
            .map(|node| node.with_role(role))
            .collect()
    }

    pub(super) fn condition(&self, condition: &Expr) -> Node {
        self.expression(condition).with_role("condition")
    }

    pub(super) fn statement(&self, statement: &Stmt) -> Vec<Node> {
        let node = |label: &str| Node::new(label, statement.span);
        let jump = |kind: &str, label: &Option<Name>| {
            node(&format!(
                "{kind} {}",
                label.as_ref().map_or("", |name| &name.text)
            ))
        };
        vec![match &statement.kind {
            StmtKind::Variables(variables) => return self.variables(variables),
            StmtKind::Expr(expr) => self.expression(expr),
            StmtKind::Block(block) => self.block(block),
            StmtKind::If {
                condition,
                then,
                otherwise,
            } => node("If")
                .with([self.condition(condition)])
                .with(self.part("then", then))
                .with(
                    otherwise
                        .iter()
                        .flat_map(|otherwise| self.part("else", otherwise)),
                ),
            StmtKind::While { condition, body } => node("While")
                .with([self.condition(condition)])
                .with(self.part("body", body)),
            StmtKind::DoWhile { body, condition } => node("DoWhile")
                .with(self.part("body", body))
                .with([self.condition(condition)]),
            StmtKind::For {
                init,
                condition,
                update,
                body,
            } => node("For")
                .with(
                    init.iter()
                        .flat_map(|statement| self.part("start", statement)),
                )
                .with(condition.iter().map(|condition| self.condition(condition)))
                .with(
                    self.all(update)
                        .into_iter()
                        .map(|node| node.with_role("step")),
                )
                .with(self.part("body", body)),
            StmtKind::ForEach {
                variable,
                iterable,
                body,
            } => node("ForEach")
                .with([
                    parameter("Variable", variable),
                    self.expression(iterable).with_role("items"),
                ])
                .with(self.part("body", body)),
            StmtKind::Switch { value, cases } => node("Switch")
                .with([self.expression(value)])
                .with(cases.iter().map(|case| self.case(case))),
            StmtKind::Labeled(name, body) => {
                node(&format!("Label {}", name.text)).with(self.statement(body))
            }
            StmtKind::Break(label) => jump("Break", label),
            StmtKind::Continue(label) => jump("Continue", label),
            StmtKind::Return(value) => node("Return").with(self.all(value)),
            StmtKind::Yield(value) => node("Yield").with([self.expression(value)]),
            StmtKind::Throw(value) => node("Throw").with([self.expression(value)]),
            StmtKind::Try {
                resources,
                body,
                catches,
                finally,
            } => node("Try")
                .with(
                    resources
                        .iter()
                        .flat_map(|resource| self.part("resource", resource)),
                )
                .with([self.block(body)])
                .with(catches.iter().map(|catch| self.catch(catch)))
                .with(
                    finally
                        .iter()
                        .map(|block| self.block(block).with_role("finally")),
                ),
            StmtKind::Synchronized { lock, body } => {
                node("Synchronized").with([self.expression(lock), self.block(body)])
            }
            StmtKind::Assert { condition, message } => node("Assert")
                .with([self.condition(condition)])
                .with(self.all(message)),
            StmtKind::Class(class) => self.class(class),
            StmtKind::Empty => node("Empty"),
            StmtKind::Error => node("Error"),
        }]
    }

    fn catch(&self, catch: &Catch) -> Node {
        let types: Vec<String> = catch.types.iter().map(type_name).collect();
        Node::new(
            format!("Catch {} {}", types.join(" | "), catch.name.text),
            catch.span,
        )
        .with([self.block(&catch.body)])
    }

    fn case(&self, case: &Case) -> Node {
        let kind = if case.labels.is_empty() {
            "Default"
        } else {
            "Case"
        };
        Node::new(
            format!("{kind} {}", if case.is_arrow { "->" } else { "" }),
            case.span,
        )
        .with(
            self.all(&case.labels)
                .into_iter()
                .map(|node| node.with_role("label")),
        )
        .with(self.block(&case.body).children)
    }

    pub(super) fn all<'e>(&self, exprs: impl IntoIterator<Item = &'e Expr>) -> Vec<Node> {
        exprs
            .into_iter()
            .map(|expr| self.expression(expr))
            .collect()
    }

    fn expression(&self, expr: &Expr) -> Node {
        let node = |label: &str, operands: &[&Expr]| {
            Node::new(label, expr.span).with(self.all(operands.iter().copied()))
        };
        let written = &self.text[expr.span.range()];
        match &expr.kind {
            ExprKind::Literal(_) => node(&format!("Literal {written}"), &[]),
            ExprKind::Name(name) => node(&format!("Name {}", name.text), &[]),
            ExprKind::This => node("This", &[]),
            ExprKind::Super => node("Super", &[]),
            ExprKind::QualifiedThis(path) => node(&format!("This {}", path.joined(".")), &[]),
            ExprKind::QualifiedSuper(path) => node(&format!("Super {}", path.joined(".")), &[]),
            ExprKind::ClassLiteral(ty) => node(&format!("ClassLiteral {}", type_name(ty)), &[]),
            ExprKind::MethodReference(target, name) => {
                node(&format!("MethodReference {}", name.text), &[]).with([match target {
                    ReferenceTarget::Expr(object) => self.expression(object),
                    ReferenceTarget::Type(ty) => typed("Type", ty),
                }])
            }
            ExprKind::WithTypeArguments(member, types) => self
                .expression(member)
                .with(types.iter().map(|ty| typed("TypeArgument", ty))),
            ExprKind::Switch { value, cases } => {
                node("SwitchValue", &[value]).with(cases.iter().map(|case| self.case(case)))
            }
            ExprKind::Parenthesised(inner) => node("Parentheses", &[inner]),
            ExprKind::Member(object, name) => node(&format!("Member {}", name.text), &[object]),
            ExprKind::Index(items, index) => node("Index", &[items, index]),
            ExprKind::Call(callee, arguments) => node("Call", &[callee]).with(
                self.all(arguments)
                    .into_iter()
                    .map(|node| node.with_role("argument")),
            ),
            ExprKind::Unary(_, operand) => node(&format!("Unary {}", &written[..1]), &[operand]),
            ExprKind::Step {
                target,
                is_increment,
                is_prefix,
            } => {
                let (side, sign) = (
                    if *is_prefix { "Prefix" } else { "Postfix" },
                    if *is_increment { "++" } else { "--" },
                );
                node(&format!("{side} {sign}"), &[target])
            }
            ExprKind::Binary(op, left, right) => {
                node(&format!("Binary {}", op.symbol()), &[left, right])
            }
            ExprKind::Assign(op, target, value) => node(
                &format!("Assign {}=", op.map_or("", BinaryOp::symbol)),
                &[target, value],
            ),
            ExprKind::Conditional(condition, then, otherwise) => {
                node("Conditional", &[condition, then, otherwise])
            }
            ExprKind::Cast(ty, operand) => node(&format!("Cast {}", type_name(ty)), &[operand]),
            ExprKind::InstanceOf(value, ty, name) => {
                let name = name.as_ref().map_or("", |name| &name.text);
                node(&format!("InstanceOf {} {name}", type_name(ty)), &[value])
            }
            ExprKind::New {
                outer,
                ty,
                args,
                body,
            } => node(&format!("New {}", type_name(ty)), &[])
                .with(
                    outer
                        .iter()
                        .map(|outer| self.expression(outer).with_role("outer")),
                )
                .with(self.all(args))
                .with(body.iter().map(|body| self.class(body))),
            ExprKind::NewArray { ty, sizes, literal } => {
                node(&format!("NewArray {}", type_name(ty)), &[])
                    .with(self.all(sizes.iter().chain(literal.as_deref())))
            }
            ExprKind::ArrayLiteral(elements) => node("ArrayLiteral", &[]).with(self.all(elements)),
            ExprKind::Lambda(params, body) => node("Lambda", &[])
                .with(params.iter().map(|param| parameter("Parameter", param)))
                .with([match body {
                    LambdaBody::Expr(value) => self.expression(value),
                    LambdaBody::Block(block) => self.block(block),
                }]),
            ExprKind::Error => node("Error", &[]),
        }
    }
}
